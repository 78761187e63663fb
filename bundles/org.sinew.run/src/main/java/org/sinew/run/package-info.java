/** Loads a file and solves it into folders, for the command, the Java API and Spark. Programs use {@code org.sinew.api}. */
package org.sinew.run;
