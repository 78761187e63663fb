package org.sinew.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A synthetic, level lever under the load of each of some trials: a plain study, a report and a sweep. Its muscle pulls
 * five times the load, and at most 600 N.
 */
final class Cohort {
    /** The sound ones. After them come an overload, a damaged file and a missing one. */
    static final int TRIALS = 24;

    private static final String MODEL = """
            model Lever {
              parameter trial = "../trials/alone.csv"
              ground { point origin = (50, 200, 0) mm }
              body bar { mass = 0 kg  point insertion = (50, 0, 0) mm  point tip = (250, 0, 0) mm }
              joint hinge: revolute from ground to bar
              muscle lifter { path = ground.origin -> bar.insertion  strength = 600 N }
              table loads = trial { column load in N }
              force weight on bar.tip = (0 N, -loads.load, 0 N)
            }
            study first: inverse_dynamics of Lever {
              time = 0 s to 1 s step 250 ms
              drive hinge.angle = 0 deg
            }
            study all: inverse_dynamics of Lever {
              time = 0 s to 1 s step 250 ms
              drive hinge.angle = 0 deg
              sweep trial = [%s]
              summary peak = max of lifter.force
            }
            report both {
              section Force of lifter.force { compare all with first }
            }
            """;

    private Cohort() {}

    /** Returns the model. The load of trial n rises from 0 to n newtons. */
    static Path write(Path folder) throws IOException {
        Path trials = Files.createDirectories(folder.resolve("trials"));
        List<String> names = new ArrayList<>();
        for (int n = 1; n <= TRIALS; n++) {
            names.add(trial(trials, "é " + n, n));
        }
        // No two share their contents, which an executor could then ask of one that a test has frozen.
        trial(trials, "alone", 100);
        names.add(trial(trials, "heavy", 200));
        names.add(trial(trials, "damaged", "1O"));
        names.add("\"../trials/heavi.csv\"");
        Path model = Files.createDirectories(folder.resolve("models")).resolve("lever.sinew");
        return Files.writeString(model, MODEL.formatted(String.join(", ", names)));
    }

    private static String trial(Path folder, String name, Object load) throws IOException {
        Files.writeString(folder.resolve(name + ".csv"), "time,load\n0,0\n1," + load + "\n");
        return "\"../trials/" + name + ".csv\"";
    }
}
