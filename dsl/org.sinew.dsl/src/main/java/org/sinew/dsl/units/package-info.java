/** Dimensions and the units that the language knows. */
package org.sinew.dsl.units;
