package org.sinew.spark;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinew.spark.relay.Shelf;

/**
 * The command's input files in an executor's memory, under the paths that they have for the command. So readers,
 * messages and relative paths in results need not know of Spark, and the executor's own files are never read.
 */
final class Replica {
    private static final long IDLE_BYTES = 64L << 20;

    private record Copy(Path file, String digest) {}

    /** The files of one job, which stay until it is closed. */
    final class Loan implements AutoCloseable {
        private final List<String> keys = new ArrayList<>();

        /** {@code fetch} gives the contents that have a digest. */
        void add(Map<Path, String> digests, Function<String, byte[]> fetch) throws IOException {
            for (Map.Entry<Path, String> input : digests.entrySet()) {
                Path file = makeWayTo(input.getKey());
                Copy copy = shelf.take(file.toString(), () -> {
                    byte[] contents = fetch.apply(input.getValue());
                    return new Shelf.Item<>(new Copy(Files.write(file, contents), input.getValue()), contents.length);
                });
                keys.add(file.toString());
                if (!copy.digest().equals(input.getValue())) {
                    throw new IOException("`" + file + "` changed after the command had read it");
                }
            }
        }

        @Override
        public void close() {
            keys.forEach(shelf::release);
        }
    }

    /** Reads paths as those of the replica. */
    final Wire wire;

    private final Shelf<Copy> shelf = new Shelf<>(IDLE_BYTES, Replica::remove);

    /** The command's working folder also tells whether it runs on Windows. */
    Replica(String workingFolder) {
        Configuration.Builder system = workingFolder.startsWith("/")
                ? Configuration.unix().toBuilder()
                : Configuration.windows().toBuilder()
                        .setRoots(
                                "A:\\",
                                IntStream.rangeClosed('B', 'Z')
                                        .mapToObj(drive -> (char) drive + ":\\")
                                        .toArray(String[]::new));
        wire = new Wire(Jimfs.newFileSystem(system.setWorkingDirectory(workingFolder)
                .setMaxSize(Runtime.getRuntime().maxMemory())
                .setMaxCacheSize(0)
                .build()));
    }

    Loan lend() {
        return new Loan();
    }

    /** For a file of which it only matters that it exists. */
    void touch(Path file) throws IOException {
        Files.write(makeWayTo(file), new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** Also makes the folders that the path only passes through, as {@code a} in {@code a/../b}. */
    private static Path makeWayTo(Path file) throws IOException {
        Path absolute = file.toAbsolutePath();
        for (Path folder = absolute.getParent(); folder != null; folder = folder.getParent()) {
            Files.createDirectories(folder.normalize());
        }
        return absolute.normalize();
    }

    private static void remove(Copy copy) {
        try {
            Files.delete(copy.file());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
