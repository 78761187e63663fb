/** Measures speed as the ratio of two solvers in one run. */
package org.sinew.benchmarks;
