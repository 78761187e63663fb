/** What a run produces, and the files that hold it. */
package org.sinew.io.results;
