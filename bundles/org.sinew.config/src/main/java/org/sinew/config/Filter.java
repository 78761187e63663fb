package org.sinew.config;

/** A Butterworth low-pass of this order, run forwards and backwards. {@code cutoff} is in Hz. */
public record Filter(double cutoff, int order) {}
