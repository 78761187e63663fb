/** Turns chosen parts of a model into a template, by editing their text so that comments and layout survive. */
package org.sinew.dsl.generator.extract;
