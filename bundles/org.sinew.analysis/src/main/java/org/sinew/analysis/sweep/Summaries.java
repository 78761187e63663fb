package org.sinew.analysis.sweep;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sinew.config.Statistic;
import org.sinew.config.Sweep;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.ResultColumn;

/** Reduces the solved frames of one run to the numbers that its sweep asks for. */
public final class Summaries implements FrameSink {
    private static final class Tally {
        final SummaryStatistics values = new SummaryStatistics();
        final Statistic statistic;

        /** Negative if this run has no such column. */
        final int column;

        double first;
        double last;

        Tally(Statistic statistic, int column) {
            this.statistic = statistic;
            this.column = column;
        }

        void add(double value) {
            first = values.getN() == 0 ? value : first;
            last = value;
            values.addValue(value);
        }

        double result() {
            if (values.getN() == 0) {
                return Double.NaN;
            }
            return switch (statistic) {
                case MAX -> values.getMax();
                case MIN -> values.getMin();
                case PEAK -> values.getMax() >= -values.getMin() ? values.getMax() : values.getMin();
                case MEAN -> values.getMean();
                case RMS -> values.getQuadraticMean();
                case FIRST -> first;
                case LAST -> last;
            };
        }
    }

    private final List<Tally> tallies;

    public Summaries(List<Sweep.Summary> summaries, List<ResultColumn> columns) {
        List<String> names = columns.stream().map(ResultColumn::name).toList();
        tallies = summaries.stream()
                .map(summary -> new Tally(summary.statistic(), names.indexOf(summary.column())))
                .toList();
    }

    @Override
    public void accept(double time, double[] values, FrameStatus status) {
        for (Tally tally : tallies) {
            if (status == FrameStatus.OK && tally.column >= 0 && Double.isFinite(values[tally.column])) {
                tally.add(values[tally.column]);
            }
        }
    }

    /** In the order of the summaries; NaN for one that met no value. */
    public List<Double> results() {
        return tallies.stream().map(Tally::result).toList();
    }
}
