package org.sinew.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;

/**
 * Changes to the files below one folder that belong together. New files are written under temporary names, and nothing
 * else happens before {@link #commit}, which makes all the changes or none. The file that was staged last is there only
 * when all the others are, and from the same writing.
 */
public final class StagedFiles implements AutoCloseable {
    private final Path folder;

    /** By the file that each is to become. All paths here are relative to the folder. */
    private final Map<String, String> sources = new LinkedHashMap<>();

    private final Set<String> temporaries = new HashSet<>();
    private final Set<String> leaving = new LinkedHashSet<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private @Nullable FolderLock lock;
    private boolean discarded;

    /** Creates the folder if need be. */
    public StagedFiles(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        removeLeftovers(folder);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /**
     * Keeps other writers waiting until this is closed, for changes that depend on what the folder holds. {@code onWait}
     * is called if another has the folder first.
     */
    public void lock(Runnable onWait) throws IOException {
        synchronized (this) {
            if (lock != null) {
                return;
            }
        }
        // An interruption must not wait for this.
        FolderLock taken = FolderLock.take(folder, onWait);
        synchronized (this) {
            if (discarded) {
                taken.close();
            }
            requireLive();
            lock = taken;
            Exchange.recover(folder, Exchange.Mover.ATOMIC);
        }
    }

    /** A UTF-8 writer, to be closed before the commit. */
    public Writer stage(String name) throws IOException {
        return stage(inFolder(name));
    }

    /** The same for a file at any depth below the folder. */
    public Writer stage(Path file) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(open(file), StandardCharsets.UTF_8));
    }

    /** To be closed before the commit. */
    public OutputStream stageBytes(String name) throws IOException {
        return open(inFolder(name));
    }

    /** New contents for a file that exists, which keeps its permissions and, where that is allowed, its owner. */
    synchronized void stageChanged(String name, byte[] bytes) throws IOException {
        Path temporary = temporaryFor(inFolder(name));
        Files.copy(folder.resolve(name), temporary, StandardCopyOption.COPY_ATTRIBUTES);
        Files.write(temporary, bytes);
    }

    /** The file that is now at {@code from} will be at {@code to}, unless something else is staged for that later. */
    public synchronized void stageMove(Path from, Path to) throws IOException {
        String source = relative(from);
        add(to, source);
        leaving.add(source);
    }

    /** The file that is now there, if any, will be gone. Others may still take its place. */
    public synchronized void stageRemoval(Path file) {
        if (Files.isRegularFile(file)) {
            leaving.add(relative(file));
        }
    }

    /** A new, hidden folder that goes when this is closed, even if the process does not live to do that. */
    public synchronized Path scratch() throws IOException {
        requireLive();
        Path scratch = folder.resolve(Temporaries.newName());
        temporaries.add(relative(scratch));
        return Files.createDirectory(scratch);
    }

    /** Those that the commit will put straight into the folder, in order. */
    public synchronized List<String> names() {
        return sources.keySet().stream()
                .filter(file -> !file.contains(folder.getFileSystem().getSeparator()))
                .toList();
    }

    public void commit() throws IOException {
        if (!isOneStep()) {
            lock(() -> {});
        }
        commit(Exchange.Mover.ATOMIC);
    }

    synchronized void commit(Exchange.Mover mover) throws IOException {
        requireLive();
        Deque<String> replaced = new ArrayDeque<>();
        for (Map.Entry<String, String> change : sources.entrySet()) {
            Path file = folder.resolve(change.getKey());
            requireNoFolder(file);
            if (temporaries.contains(change.getValue())) {
                Exchange.flush(folder.resolve(change.getValue()));
            }
            if (!isOneStep() && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                // The file that was staged last is the first to leave.
                replaced.addFirst(change.getKey());
            }
        }
        Set<String> leave = new LinkedHashSet<>(replaced);
        leave.addAll(leaving);
        Exchange.of(folder, leave, sources, mover).perform();
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Whether the process has been told to end, which discards whatever is staged. */
    public static boolean isInterrupted() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** The fault to report when writing into {@code target} failed. */
    public static DiagnosticException cannotWrite(Path target, Source at, IOException cause) {
        String reason = cause instanceof FileAlreadyExistsException inTheWay
                ? "the file `" + inTheWay.getFile() + "` is where a folder should be"
                : InputFile.reason(cause);
        return new DiagnosticException(
                Code.CANNOT_WRITE,
                at,
                "cannot write `" + target + "`: " + reason,
                "choose a place that you may write to and that has room");
    }

    private void requireLive() throws IOException {
        if (discarded) {
            throw new IOException("the run was interrupted");
        }
    }

    private synchronized boolean isOneStep() {
        return sources.size() <= 1 && leaving.isEmpty();
    }

    private Path inFolder(String name) throws IOException {
        if (folder.getFileSystem().getPath(name).getParent() != null) {
            throw new IOException("`" + name + "` is not the name of a file");
        }
        return folder.resolve(name);
    }

    private String relative(Path file) {
        return folder.relativize(file).toString();
    }

    private synchronized OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(temporaryFor(file)));
    }

    private Path temporaryFor(Path file) throws IOException {
        Path temporary = file.resolveSibling(Temporaries.newName());
        add(file, relative(temporary));
        temporaries.add(relative(temporary));
        return temporary;
    }

    private void add(Path file, String source) throws IOException {
        requireLive();
        requireNoFolder(file);
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        sources.remove(relative(file));
        sources.put(relative(file), source);
    }

    private static void requireNoFolder(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("`" + file.getFileName() + "` is a folder");
        }
    }

    private synchronized void discard() {
        discarded = true;
        temporaries.forEach(file -> Temporaries.remove(folder.resolve(file)));
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }

    /** A process that is killed outright cannot tidy up, so the next one does, and undoes a commit that was cut short. */
    public static void removeLeftovers(Path folder) throws IOException {
        List<String> names = namesIn(folder);
        if (names.contains(FolderLock.FILE_NAME) || !Collections.disjoint(names, Exchange.JOURNALS)) {
            Optional<FolderLock> free = FolderLock.tryTake(folder);
            try {
                if (free.isPresent()) {
                    Exchange.recover(folder, Exchange.Mover.ATOMIC);
                }
            } finally {
                free.ifPresent(FolderLock::close);
            }
            // Undoing gives the new files their temporary names again.
            names = namesIn(folder);
        }
        names.stream().filter(Temporaries::isAbandoned).forEach(name -> Temporaries.remove(folder.resolve(name)));
    }

    private static List<String> namesIn(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            files.forEach(file -> names.add(String.valueOf(file.getFileName())));
        }
        return names;
    }
}
