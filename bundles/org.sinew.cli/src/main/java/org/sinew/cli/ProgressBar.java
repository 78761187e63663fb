package org.sinew.cli;

/** One bar over the frames of several studies, or over the runs of a sweep. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

    private final Console console;
    private final long total;
    private final String things;
    private final long start = System.nanoTime();
    private long done;
    private long lastDrawn = start;

    ProgressBar(Console console, long total, String things) {
        this.things = things;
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
            double seconds = (now - start) * 1e-9;
            // The first frames are slow, while Java compiles, and would give a wild estimate.
            String left = seconds < 2 ? "" : ", " + (long) Math.ceil(seconds * (total - done) / done) + " s left";
            console.progress("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total + " "
                    + things + left);
        }
    }
}
