package org.sinew.spark.relay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The input files that executors can fetch: one broadcast for each content, whatever its names and its users. */
final class Broadcasts {
    private static final long IDLE_BYTES = 128L << 20;

    /** The file is no longer the one that the run's results would name. */
    static final class ChangedException extends IOException {
        private static final long serialVersionUID = 1;

        ChangedException(String path) {
            super("`" + path + "` changed after the command had read it");
        }
    }

    private final JavaSparkContext spark;
    private final Shelf<Broadcast<byte[]>> shelf = new Shelf<>(IDLE_BYTES, Broadcast::destroy);

    Broadcasts(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** It lasts until it is released. */
    Broadcast<byte[]> take(String digest, String path) throws IOException {
        return shelf.take(digest, () -> {
            byte[] contents = read(digest, path);
            return new Shelf.Item<>(spark.broadcast(contents), contents.length);
        });
    }

    void release(String digest) {
        shelf.release(digest);
    }

    private static byte[] read(String digest, String path) throws ChangedException {
        try {
            byte[] contents = Files.readAllBytes(Path.of(path));
            if (HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(contents))
                    .equals(digest)) {
                return contents;
            }
        } catch (IOException removed) {
            // That is a change too.
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        throw new ChangedException(path);
    }
}
