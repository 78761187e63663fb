package org.sinew.config;

import java.util.List;

/** A force on a point or a torque on that point's body: three components in ground axes. */
public record Load(String name, Source source, Kind kind, Station point, List<Formula> components) implements Element {
    public enum Kind {
        FORCE,
        TORQUE
    }
}
