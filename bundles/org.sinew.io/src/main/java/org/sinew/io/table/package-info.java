/** Samples over time: tables and marker files. */
package org.sinew.io.table;
