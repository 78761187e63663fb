/** The files that a model names, read, checked and made ready for the solvers. All of it can be shared between threads. */
package org.sinew.analysis.input;
