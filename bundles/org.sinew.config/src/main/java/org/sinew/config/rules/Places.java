package org.sinew.config.rules;

import org.sinew.config.Source;

/** Finds where a property of an element was written. */
@FunctionalInterface
public interface Places {
    /** For a configuration that comes without its text. */
    Places ELEMENTS_ONLY = (element, property) -> element;

    /** The place of the value of {@code property}, spelt as in the language; else the element's own. */
    Source of(Source element, String property);
}
