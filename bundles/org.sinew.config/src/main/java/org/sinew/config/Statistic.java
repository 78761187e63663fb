package org.sinew.config;

/** How the frames of a run are reduced to one number. {@code PEAK} is the value furthest from zero, with its sign. */
public enum Statistic {
    MAX,
    MIN,
    PEAK,
    MEAN,
    RMS,
    FIRST,
    LAST
}
