package org.sinew.config;

/** A named part of a configuration, which remembers where it was written. */
public interface Element {
    String name();

    Source source();
}
