package org.sinew.report;

import java.util.Arrays;
import java.util.List;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;

/**
 * Keeps a run at a bounded size. A long run is cut into stretches of frames, and each stretch is kept as two points:
 * the lowest and the highest value of each column, in the order in which they came. So no peak is lost.
 */
final class ThinnedFrames implements FrameSink {
    static final int MAX_POINTS = 4000;

    private final int framesPerStretch;
    private final double[] times;
    private final FrameStatus[] statuses;
    private final float[][] values;
    private int seen;
    private int points;

    ThinnedFrames(int frames, int columns) {
        this.framesPerStretch = frames <= MAX_POINTS ? 1 : (frames - 1) / (MAX_POINTS / 2) + 1;
        int capacity = Math.min(frames, MAX_POINTS);
        this.times = new double[capacity];
        this.statuses = new FrameStatus[capacity];
        this.values = new float[columns][capacity];
    }

    @Override
    public void accept(double time, double[] frame, FrameStatus status) {
        int place = seen++ % framesPerStretch;
        if (place < 2) {
            for (int column = 0; column < values.length; column++) {
                values[column][points] = (float) frame[column];
            }
            statuses[points++] = status;
        } else {
            for (int column = 0; column < values.length; column++) {
                widen(values[column], (float) frame[column]);
            }
            if (status != FrameStatus.OK) {
                statuses[points - 1] = status;
            }
        }
        times[points - 1] = time;
    }

    private void widen(float[] column, float value) {
        float first = column[points - 2];
        float second = column[points - 1];
        if (Float.isNaN(value)) {
            return;
        }
        if (Float.isNaN(first) || Float.isNaN(second)) {
            column[points - 2] = Float.isNaN(first) ? second : first;
            column[points - 1] = value;
        } else if (value > Math.max(first, second)) {
            column[points - 2] = Math.min(first, second);
            column[points - 1] = value;
        } else if (value < Math.min(first, second)) {
            column[points - 2] = Math.max(first, second);
            column[points - 1] = value;
        }
    }

    /** 1 if every frame is kept. */
    int framesPerStretch() {
        return framesPerStretch;
    }

    double[] times() {
        return Arrays.copyOf(times, points);
    }

    /** A point that stands for several frames is solved only if they all are. */
    List<FrameStatus> statuses() {
        return List.of(Arrays.copyOf(statuses, points));
    }

    float[] column(int column) {
        return Arrays.copyOf(values[column], points);
    }
}
