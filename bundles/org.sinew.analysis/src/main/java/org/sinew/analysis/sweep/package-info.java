/** What a sweep needs beside the solvers: threads, statistics, and telling whether a run has changed. */
package org.sinew.analysis.sweep;
