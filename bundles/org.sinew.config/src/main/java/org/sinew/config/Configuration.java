package org.sinew.config;

import java.util.List;

/** Everything that one model file asks to have solved. */
public record Configuration(List<Study> studies) {
    public Configuration {
        studies = List.copyOf(studies);
    }
}
