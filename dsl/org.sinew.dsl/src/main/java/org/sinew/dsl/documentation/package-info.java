/** What doc comments say, for the manual and for editors. */
package org.sinew.dsl.documentation;
