package org.sinew.api;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Lets an interrupt end work whose own waits do not heed one, and whose files an interrupt would close. */
final class Interruptible {
    private Interruptible() {}

    /** Does the work on a thread of its own. An interrupt calls {@code cancel}, and then waits for the work to end. */
    static void run(Runnable work, Runnable cancel) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(work, task -> new Thread(task, "sinew").start());
        try {
            done.get();
        } catch (InterruptedException e) {
            cancel.run();
            done.exceptionally(cancelled -> null).join();
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            throw unchecked(Objects.requireNonNull(e.getCause()));
        }
    }

    /** An {@link Error} is thrown, not returned. */
    static RuntimeException unchecked(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException exception ? exception : new IllegalStateException(cause);
    }
}
