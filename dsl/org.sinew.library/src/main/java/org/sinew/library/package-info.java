/** The standard library: `.sinew` files that a model imports by name. */
package org.sinew.library;
