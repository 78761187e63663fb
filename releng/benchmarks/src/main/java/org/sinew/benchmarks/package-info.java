/** Measures speed as the ratio of two solvers, or of two numbers of threads, in one run. */
package org.sinew.benchmarks;
