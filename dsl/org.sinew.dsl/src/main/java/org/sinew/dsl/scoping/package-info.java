/** What each name refers to, and what to say when it refers to nothing. */
package org.sinew.dsl.scoping;
