package org.sinew.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.Element;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;

/** What became of each part of a model. One that no writer accounts for counts as left out, so none goes in silence. */
final class Ledger {
    private record Heading(boolean leftOut, Kind kind, String reason) {}

    /** A part under a heading. {@code size} says by how much it differs, if that is known. */
    private record Entry(Element part, String size) {}

    private final Model model;
    private final Format format;
    private final IdentityHashMap<Element, Kind> kinds = new IdentityHashMap<>();
    private final Set<Element> accounted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Heading, List<Entry>> notes = new LinkedHashMap<>();

    Ledger(Model model, Format format) {
        this.model = model;
        this.format = format;
        Stream.of(Kind.values()).forEach(kind -> kind.in(model).forEach(part -> kinds.put(part, kind)));
        accounted.add(model);
    }

    Kind kindOf(Element part) {
        return Objects.requireNonNull(kinds.get(part), part::name);
    }

    /** It is in the file, as it is but for what {@link #approximate} was told. */
    void hold(Element part) {
        accounted.add(part);
    }

    void approximate(Element part, String reason) {
        approximate(part, reason, "");
    }

    void approximate(Element part, String reason, String size) {
        note(new Heading(false, kindOf(part), reason), new Entry(part, size));
    }

    void approximateIf(boolean condition, Element part, String reason) {
        if (condition) {
            approximate(part, reason);
        }
    }

    void omit(Element part, String reason) {
        accounted.add(part);
        note(new Heading(true, kindOf(part), reason), new Entry(part, ""));
    }

    private void note(Heading heading, Entry entry) {
        List<Entry> entries = notes.computeIfAbsent(heading, key -> new ArrayList<>());
        Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        if (last == null || !last.part().name().equals(entry.part().name())) {
            entries.add(entry);
        } else if (!last.size().contains(entry.size())) {
            entries.set(
                    entries.size() - 1,
                    new Entry(entry.part(), last.size() + (last.size().isEmpty() ? "" : "; ") + entry.size()));
        }
    }

    /** Comes after the writers. */
    void close() {
        for (Kind kind : Kind.values()) {
            boolean hasSome = kind.in(model).stream().anyMatch(accounted::contains);
            kind.in(model).stream()
                    .filter(part -> !accounted.contains(part))
                    .toList()
                    .forEach(part -> omit(part, format.title + (hasSome ? " has none of this form" : " has none")));
        }
    }

    private Stream<Map.Entry<Heading, List<Entry>>> inOrder() {
        return notes.entrySet().stream()
                .sorted(Comparator.comparing(note -> note.getKey().kind()));
    }

    /** One for each kind of part and reason. It names every part, with its line. */
    List<Diagnostic> warnings() {
        return inOrder().map(note -> warning(note.getKey(), note.getValue())).toList();
    }

    private static Diagnostic warning(Heading heading, List<Entry> entries) {
        Source first = entries.get(0).part().source();
        String parts = entries.stream()
                .map(entry -> {
                    Source at = entry.part().source();
                    return "`" + entry.part().name() + "` ("
                            + (at.file().equals(first.file()) ? "line " + at.line() : place(at))
                            + (entry.size().isEmpty() ? "" : ", " + entry.size()) + ")";
                })
                .collect(Collectors.joining(", "));
        String help = !heading.kind().acts
                ? "the mechanics of the exported model do not depend on this"
                : heading.leftOut()
                        ? "results will differ there; add a part in its place, or choose another format"
                        : "results may differ there; compare them with Sinew's before you rely on them";
        return Diagnostic.warning(Code.LEFT_OUT, first, title(heading, entries) + ": " + parts, help);
    }

    /** The same as lines of a comment. */
    List<String> remarks() {
        List<String> lines = new ArrayList<>();
        inOrder().forEach(note -> {
            lines.add("");
            lines.add("Sinew " + title(note.getKey(), note.getValue()) + ":");
            note.getValue()
                    .forEach(entry -> lines.add("  " + entry.part().name() + " at "
                            + place(entry.part().source()) + (entry.size().isEmpty() ? "" : ", " + entry.size())));
        });
        return lines;
    }

    private static String title(Heading heading, List<Entry> entries) {
        long count =
                entries.stream().map(entry -> entry.part().name()).distinct().count();
        return (heading.leftOut() ? "left out " : "approximated ") + count + " "
                + (count == 1 ? heading.kind().noun : heading.kind().plural) + " (" + heading.reason() + ")";
    }

    private static String place(Source at) {
        return at.file().getFileName() + ":" + at.line();
    }

    /** How many parts were left out, or else approximated. */
    long count(boolean leftOut) {
        return notes.entrySet().stream()
                .filter(note -> note.getKey().leftOut() == leftOut)
                .flatMap(note -> note.getValue().stream()
                        .map(entry -> List.of(note.getKey().kind(), entry.part().name())))
                .distinct()
                .count();
    }
}
