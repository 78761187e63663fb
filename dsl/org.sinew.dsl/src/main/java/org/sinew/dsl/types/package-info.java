/** The type of each expression: its dimension, its size and what it varies with. */
package org.sinew.dsl.types;
