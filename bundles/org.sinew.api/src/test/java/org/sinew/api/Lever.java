package org.sinew.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A synthetic, level lever. Its muscle's force is 5 * load * t / 1 s at t = 0, 0.25, ... 1 s, and it can pull 600 N. */
final class Lever {
    private static final String MODEL = """
            model Lever {
              parameter load = 100 N
              parameter power = 600 N
              ground { point origin = (50, 200, 0) mm }
              body bar { mass = 1 kg  point insertion = (50, 0, 0) mm  point tip = (250, 0, 0) mm }
              joint hinge: revolute from ground to bar
              muscle lifter { path = ground.origin -> bar.insertion  strength = power }
              force weight on bar.tip = (0 N, -load * t / 1 s, 0 N)
            }
            study lift: inverse_dynamics of Lever {
              time = 0 s to 1 s step 250 ms
              drive hinge.angle = 0 deg
            """;

    private Lever() {}

    /** With these lines at the end of its study. */
    static Path in(Path folder, String lines) {
        try {
            return Files.writeString(folder.resolve("lever.sinew"), MODEL + lines + "\n}\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double peak(Result result) {
        return result.table().numbers("lifter.force")[4];
    }
}
