/** Checks and runs the studies of a solver configuration. Start with {@link org.sinew.analysis.Preflight}. */
package org.sinew.analysis;
