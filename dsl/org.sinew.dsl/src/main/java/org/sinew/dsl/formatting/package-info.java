/** Lays out the text of a file. The rules look at tokens and at the grammar's shape, and name no construct. */
package org.sinew.dsl.formatting;
