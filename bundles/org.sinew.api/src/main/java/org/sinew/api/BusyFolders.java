package org.sinew.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Makes the threads of this process take turns at a folder, so that each reads back what it wrote itself. */
final class BusyFolders {
    private static final Set<Path> BUSY = new HashSet<>();

    private BusyFolders() {}

    static <T> T whileHolding(List<Path> folders, Supplier<T> work) {
        List<Path> wanted = folders.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .toList();
        synchronized (BUSY) {
            try {
                while (!Collections.disjoint(BUSY, wanted)) {
                    BUSY.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            BUSY.addAll(wanted);
        }
        try {
            return work.get();
        } finally {
            synchronized (BUSY) {
                wanted.forEach(BUSY::remove);
                BUSY.notifyAll();
            }
        }
    }
}
