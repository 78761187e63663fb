/** From characters to a tree: soft keywords, unit tokens and syntax errors in plain English. */
package org.sinew.dsl.syntax;
