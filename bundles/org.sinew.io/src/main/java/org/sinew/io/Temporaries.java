package org.sinew.io;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names hidden files after the process that makes them, so that those of a dead one can be told and removed. */
final class Temporaries {
    private static final Pattern NAME = Pattern.compile("\\.sinew-(\\d{1,18})-.+\\.partial");
    private static final long PROCESS = ProcessHandle.current().pid();

    /** In a container, one process after another has the same number. */
    private static final String OURS = ".sinew-" + PROCESS + "-"
            + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

    private static final AtomicLong COUNT = new AtomicLong();

    private Temporaries() {}

    static String newName() {
        return OURS + COUNT.incrementAndGet() + ".partial";
    }

    static boolean isAbandoned(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches() || name.startsWith(OURS)) {
            return false;
        }
        long owner = Long.parseLong(parts.group(1));
        return owner == PROCESS || ProcessHandle.of(owner).isEmpty();
    }

    /** A file, or a folder with all that it holds. */
    static void remove(Path path) {
        try {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                    entries.forEach(Temporaries::remove);
                }
            }
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // It is hidden, and the next command tries again.
        }
    }
}
