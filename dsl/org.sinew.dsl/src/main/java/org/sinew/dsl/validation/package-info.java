/** The checks that need no numbers. Those that do are the rules of the solver configuration. */
package org.sinew.dsl.validation;
