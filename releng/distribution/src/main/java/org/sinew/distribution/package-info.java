/** Lays out an installation of the command, with the notices of the libraries in it. */
package org.sinew.distribution;
