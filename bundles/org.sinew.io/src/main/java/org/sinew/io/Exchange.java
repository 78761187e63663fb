package org.sinew.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Replaces files below one folder, all or none. First each that leaves is renamed to a hidden slot, then each that
 * arrives is renamed from one. A journal lists them, and its name tells the phase, so that the next holder of the folder's
 * lock can undo what a dead process began.
 */
final class Exchange {
    /** Both are relative to the folder. */
    private record Rename(Path file, Path slot) {}

    /** Renames one file in one step. */
    @FunctionalInterface
    interface Mover {
        Mover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

        void move(Path from, Path to) throws IOException;
    }

    private static final String LEAVING = ".sinew-journal-leaving";
    private static final String ARRIVING = ".sinew-journal-arriving";
    private static final String DONE = ".sinew-journal-done";
    static final List<String> JOURNALS = List.of(LEAVING, ARRIVING, DONE);

    private final Path folder;
    private final List<Rename> leaving;
    private final List<Rename> arriving;
    private final Mover mover;

    private Exchange(Path folder, List<Rename> leaving, List<Rename> arriving, Mover mover) {
        this.folder = folder;
        this.leaving = leaving;
        this.arriving = arriving;
        this.mover = mover;
    }

    /**
     * The {@code sources} are by the file that each is to become, in order. One is either among those that {@code leave},
     * or a temporary file. The renames are made up as they are needed, since a large sweep has a million.
     */
    static Exchange of(Path folder, Set<String> leave, Map<String, String> sources, Mover mover) {
        // Unlike a temporary file, a slot is never taken for a leftover: only the journal can tell whether it is one.
        String prefix = Temporaries.newName().replace(".partial", "-");
        Function<String, Path> path = folder.getFileSystem()::getPath;
        Function<String, Path> slot =
                path.andThen(file -> file.resolveSibling(prefix + file.getFileName() + ".earlier"));
        return new Exchange(
                folder,
                view(List.copyOf(leave), file -> new Rename(path.apply(file), slot.apply(file))),
                view(
                        List.copyOf(sources.entrySet()),
                        change -> new Rename(
                                path.apply(change.getKey()),
                                (leave.contains(change.getValue()) ? slot : path).apply(change.getValue()))),
                mover);
    }

    private static <T> List<Rename> view(List<T> entries, Function<T, Rename> rename) {
        return new AbstractList<>() {
            @Override
            public Rename get(int index) {
                return rename.apply(entries.get(index));
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }

    void perform() throws IOException {
        if (leaving.isEmpty()) {
            // There is nothing to lose, and the last file is still missing until all are there.
            arrive();
            return;
        }
        try {
            writeJournal();
            for (Rename rename : leaving) {
                move(rename.file, rename.slot);
            }
            advance(LEAVING, ARRIVING);
            arrive();
            advance(ARRIVING, DONE);
        } catch (IOException e) {
            try {
                conclude();
            } catch (IOException leftToTheNext) {
                e.addSuppressed(leftToTheNext);
            }
            throw e;
        }
        conclude();
    }

    /** Concludes what a dead process left, if anything. */
    static void recover(Path folder, Mover mover) throws IOException {
        for (String name : JOURNALS) {
            Path journal = folder.resolve(name);
            if (Files.isRegularFile(journal)) {
                Exchange begun;
                try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(journal)))) {
                    begun = new Exchange(folder, read(in, folder), read(in, folder), mover);
                } catch (EOFException | UTFDataFormatException | InvalidPathException e) {
                    throw new IOException("`" + journal + "` is damaged, and must be removed", e);
                }
                begun.conclude();
            }
        }
    }

    /** Undoes all, unless all was done. It can itself be cut short, and begun again. */
    private void conclude() throws IOException {
        if (exists(DONE)) {
            leaving.forEach(rename -> Temporaries.remove(folder.resolve(rename.slot)));
            Files.delete(folder.resolve(DONE));
        }
        if (exists(ARRIVING)) {
            for (int i = arriving.size() - 1; i >= 0; i--) {
                moveIfThere(arriving.get(i).file, arriving.get(i).slot);
            }
            advance(ARRIVING, LEAVING);
        }
        if (exists(LEAVING)) {
            for (int i = leaving.size() - 1; i >= 0; i--) {
                moveIfThere(leaving.get(i).slot, leaving.get(i).file);
            }
            Files.delete(folder.resolve(LEAVING));
        }
    }

    private void arrive() throws IOException {
        for (Rename rename : arriving) {
            move(rename.slot, rename.file);
        }
    }

    private void move(Path from, Path to) throws IOException {
        mover.move(folder.resolve(from), folder.resolve(to));
    }

    private void moveIfThere(Path from, Path to) throws IOException {
        if (Files.exists(folder.resolve(from), LinkOption.NOFOLLOW_LINKS)
                && !Files.isDirectory(folder.resolve(from), LinkOption.NOFOLLOW_LINKS)
                && !Files.exists(folder.resolve(to), LinkOption.NOFOLLOW_LINKS)) {
            move(from, to);
        }
    }

    private boolean exists(String journal) {
        return Files.exists(folder.resolve(journal));
    }

    private void advance(String from, String to) throws IOException {
        mover.move(folder.resolve(from), folder.resolve(to));
    }

    private void writeJournal() throws IOException {
        String draft = Temporaries.newName();
        try {
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(draft))))) {
                for (List<Rename> renames : List.of(leaving, arriving)) {
                    out.writeInt(renames.size());
                    for (Rename rename : renames) {
                        out.writeUTF(rename.file.toString());
                        out.writeUTF(rename.slot.toString());
                    }
                }
            }
            flush(folder.resolve(draft));
            advance(draft, LEAVING);
        } finally {
            Temporaries.remove(folder.resolve(draft));
        }
    }

    /** Some file systems tell only now that they are full. */
    static void flush(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    private static List<Rename> read(DataInputStream in, Path folder) throws IOException {
        List<Rename> renames = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Rename rename = new Rename(below(folder, in.readUTF()), below(folder, in.readUTF()));
            if (!String.valueOf(rename.slot.getFileName()).startsWith(".sinew-")) {
                throw new InvalidPathException(rename.slot.toString(), "it may be the user's");
            }
            renames.add(rename);
        }
        return renames;
    }

    private static Path below(Path folder, String written) {
        Path path = folder.getFileSystem().getPath(written).normalize();
        if (path.getRoot() != null || path.startsWith("..")) {
            throw new InvalidPathException(written, "it is not in the folder");
        }
        return path;
    }
}
