package org.sinew.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --set} option. */
final class Overrides {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value, with its unit: --set 'load=20 N'. May be repeated.")
    Map<String, String> values = new LinkedHashMap<>();
}
