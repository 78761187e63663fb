package org.sinew.api;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.io.StagedFiles;

/** A temporary folder for results that are to be kept only in memory. */
final class ScratchFolder implements AutoCloseable {
    final Path path;

    ScratchFolder() {
        try {
            path = Files.createTempDirectory("sinew-");
        } catch (IOException e) {
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            throw new SinewException(
                    List.of(Diagnostic.of(StagedFiles.cannotWrite(temporary, Source.ofLine(temporary, 1), e)
                            .diagnostic())));
        }
    }

    /** What cannot be removed is left to the system, so as not to hide the outcome of the run. */
    @Override
    public void close() {
        remove(path.toFile());
    }

    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(ScratchFolder::remove);
        file.delete();
    }
}
