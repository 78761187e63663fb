package org.sinew.analysis.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;

/** Gathers a run's faults into one diagnostic for each cause and place. A fault of a solved frame is a warning. */
public final class FaultLog {
    private record Cause(FrameStatus status, Source at) {}

    private static final class Entry {
        final Fault first;
        final double firstTime;
        Fault worst;
        double worstTime;
        double lastTime;
        int count;

        Entry(Fault fault, double time) {
            first = fault;
            firstTime = time;
            worst = fault;
            worstTime = time;
        }

        Diagnostic diagnostic() {
            String message = at(firstTime, first);
            if (count > 1) {
                message += " (" + Wording.count(count, "frame") + ", the last at " + Wording.seconds(lastTime) + ")";
            }
            if (worstTime != firstTime) {
                message += "; worst of all, " + at(worstTime, worst);
            }
            Diagnostic.Severity severity =
                    first.status() == FrameStatus.OK ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR;
            return new Diagnostic(severity, first.code(), first.at(), message, first.help());
        }

        private static String at(double time, Fault fault) {
            return "at " + Wording.seconds(time) + " " + fault.text().apply(fault.amount());
        }
    }

    private final Map<Cause, Entry> entries = new LinkedHashMap<>();

    public void add(double time, Fault fault) {
        Entry entry = entries.computeIfAbsent(new Cause(fault.status(), fault.at()), cause -> new Entry(fault, time));
        entry.count++;
        entry.lastTime = time;
        if (Math.abs(fault.amount()) > 1.001 * Math.abs(entry.worst.amount())) {
            entry.worst = fault;
            entry.worstTime = time;
        }
    }

    public List<Diagnostic> diagnostics() {
        return entries.values().stream().map(Entry::diagnostic).toList();
    }
}
