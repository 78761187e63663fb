/** The {@code sinew} command: a thin shell on the compiler, the engine and the writers. */
package org.sinew.cli;
