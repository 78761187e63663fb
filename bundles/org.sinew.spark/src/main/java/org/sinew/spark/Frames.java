package org.sinew.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;

/** A run's frames as they were given. They spare the command, which serves every executor, from parsing the table. */
final class Frames implements FrameSink, Serializable {
    private static final long serialVersionUID = 1;

    private final List<Double> times = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final List<FrameStatus> statuses = new ArrayList<>();

    @Override
    public void accept(double time, double[] values, FrameStatus status) {
        times.add(time);
        rows.add(values.clone());
        statuses.add(status);
    }

    void replay(FrameSink sink) {
        for (int i = 0; i < rows.size(); i++) {
            sink.accept(times.get(i), rows.get(i), statuses.get(i));
        }
    }
}
