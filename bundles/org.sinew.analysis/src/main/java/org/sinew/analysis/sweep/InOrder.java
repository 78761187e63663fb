package org.sinew.analysis.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/** Does numbered jobs on several threads, and hands over their results in the order of the numbers. */
public final class InOrder {
    /** How far the threads may get ahead of a slow job, which bounds the results that wait in memory. */
    private static final int JOBS_AHEAD_PER_THREAD = 8;

    /** How long a slow job can keep more threads from starting. */
    private static final int LOOK_AGAIN_MILLISECONDS = 500;

    private InOrder() {}

    /** {@code receiver} runs on the calling thread. An exception from either ends the work. */
    public static <T> void run(int jobs, int threads, IntFunction<T> job, Consumer<T> receiver) {
        run(jobs, () -> threads, job, receiver);
    }

    /** The same, with a number of threads that may change as it goes. */
    public static <T> void run(int jobs, IntSupplier threads, IntFunction<T> job, Consumer<T> receiver) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
        try {
            for (int next = 0; next < jobs || !pending.isEmpty(); ) {
                resize(pool, threads.getAsInt());
                if (next < jobs && pending.size() < (long) JOBS_AHEAD_PER_THREAD * pool.getCorePoolSize()) {
                    int number = next++;
                    pending.add(CompletableFuture.supplyAsync(() -> job.apply(number), pool));
                } else if (endsSoon(pending.element())) {
                    receiver.accept(pending.remove().join());
                }
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pending.forEach(waiting -> waiting.cancel(false));
            awaitEnd(pool);
        }
    }

    /** The pool refuses a core size above its largest size, so that one leads when growing and follows when shrinking. */
    private static void resize(ThreadPoolExecutor pool, int size) {
        if (size != pool.getCorePoolSize()) {
            pool.setMaximumPoolSize(Math.max(size, pool.getCorePoolSize()));
            pool.setCorePoolSize(size);
            pool.setMaximumPoolSize(size);
        }
    }

    private static boolean endsSoon(CompletableFuture<?> job) {
        return job.handle((result, fault) -> true)
                .completeOnTimeout(false, LOOK_AGAIN_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join();
    }

    /** A job that went on after a fault might still write where the caller has tidied up. */
    private static void awaitEnd(ExecutorService pool) {
        pool.shutdown();
        try {
            pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
