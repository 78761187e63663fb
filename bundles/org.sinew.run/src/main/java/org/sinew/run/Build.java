package org.sinew.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.sinew.analysis.Preflight;
import org.sinew.config.Sweep;
import org.sinew.io.Folders;
import org.sinew.io.StagedFiles;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.Spline;
import org.sinew.report.Report;

/** Tells this build of the program, on this Java, from any other: another may give other results. */
final class Build {
    private static final List<Class<?>> ONE_OF_EACH_MODULE = List.of(
            Build.class, Report.class, Preflight.class, Tree.class, Spline.class, StagedFiles.class, Sweep.class);

    private Build() {}

    static String identity() throws IOException {
        Set<Path> places = new LinkedHashSet<>();
        ONE_OF_EACH_MODULE.forEach(type -> places.add(Folders.placeOf(type)));
        CRC32C checksum = new CRC32C();
        for (Path place : places) {
            try (Stream<Path> files = Files.walk(place.toRealPath());
                    OutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    Files.copy(file, out);
                }
            }
        }
        return checksum.getValue() + " " + Runtime.version() + " " + System.getProperty("os.arch");
    }
}
