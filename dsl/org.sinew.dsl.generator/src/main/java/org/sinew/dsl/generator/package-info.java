/** Compiles the text of a model to its solver configuration. */
package org.sinew.dsl.generator;
