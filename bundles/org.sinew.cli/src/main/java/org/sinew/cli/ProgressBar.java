package org.sinew.cli;

/** One bar over the frames of all studies of a run. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

    private final Console console;
    private final long total;
    private final long start = System.nanoTime();
    private long done;
    private long lastDrawn = start;

    ProgressBar(Console console, long total) {
        this.console = console;
        this.total = total;
    }

    void advance() {
        if (console.showsProgress()) {
            draw();
        }
    }

    private synchronized void draw() {
        done++;
        long now = System.nanoTime();
        if (now - lastDrawn >= NANOS_BETWEEN_DRAWINGS) {
            lastDrawn = now;
            int filled = (int) (WIDTH * done / total);
            long secondsLeft = (long) Math.ceil((now - start) * 1e-9 * (total - done) / done);
            console.progress("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total
                    + " frames, " + secondsLeft + " s left");
        }
    }
}
