package org.sinew.analysis.input;

import org.sinew.config.Formula;
import org.sinew.config.Marker;
import org.sinew.config.Source;

/** A marker of the model with its measured trajectory. {@code interval} is the time between that file's samples. */
public record TrackedMarker(Marker marker, Trajectory trajectory, Formula weight, Source track, double interval) {}
