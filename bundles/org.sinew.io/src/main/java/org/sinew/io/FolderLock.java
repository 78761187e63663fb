package org.sinew.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other threads and processes from changing a folder. The system frees it when its holder dies. */
final class FolderLock implements AutoCloseable {
    static final String FILE_NAME = ".sinew-lock";

    private static final int PAUSE_MILLISECONDS = 10;

    /** Closing any channel of a file frees the process's lock on it, so only one thread may open it. */
    private static final Set<Path> TAKEN_HERE = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final List<FileChannel> channels = new ArrayList<>();

    private FolderLock(Path file) {
        this.file = file;
    }

    /** {@code onWait} is called once, if the folder is not free at once. */
    static FolderLock take(Path folder, Runnable onWait) throws IOException {
        Optional<FolderLock> lock = tryTake(folder);
        if (lock.isEmpty()) {
            onWait.run();
        }
        while (lock.isEmpty()) {
            try {
                Thread.sleep(PAUSE_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("the run was interrupted");
            }
            lock = tryTake(folder);
        }
        return lock.get();
    }

    static Optional<FolderLock> tryTake(Path folder) throws IOException {
        FolderLock lock = new FolderLock(folder.toRealPath().resolve(FILE_NAME));
        if (!TAKEN_HERE.add(lock.file)) {
            return Optional.empty();
        }
        boolean held = false;
        try {
            held = !folder.getFileSystem().equals(FileSystems.getDefault()) || lock.shutOutOtherProcesses();
            return held ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!held) {
                lock.release();
            }
        }
    }

    /** A holder deletes the file as it leaves. Java's refusal of a second lock proves that ours is still the one there. */
    private boolean shutOutOtherProcesses() throws IOException {
        FileChannel first = open();
        try {
            if (first.tryLock() == null) {
                return false;
            }
        } catch (IOException noLocksHere) {
            // Some network file systems have none, and must still take results.
            return true;
        }
        try {
            open().tryLock();
            return false;
        } catch (OverlappingFileLockException sameFile) {
            return true;
        }
    }

    private FileChannel open() throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channels.add(channel);
        return channel;
    }

    @Override
    public void close() {
        Temporaries.remove(file);
        release();
    }

    private void release() {
        for (FileChannel channel : channels) {
            try {
                channel.close();
            } catch (IOException e) {
                // Nothing was written to it.
            }
        }
        TAKEN_HERE.remove(file);
    }
}
