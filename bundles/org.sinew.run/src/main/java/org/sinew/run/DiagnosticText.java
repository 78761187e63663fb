package org.sinew.run;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.Escapes;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.library.Library;

/** A diagnostic as compilers print it: the place and the message, the line with a caret, then the cure. */
public final class DiagnosticText {
    private static final int WIDEST_EXCERPT = 140;
    private static final String CUT = "...";

    private static final int MOST_TEMPLATES = 4;

    private DiagnosticText() {}

    public static String of(Diagnostic diagnostic) {
        Source at = diagnostic.at();
        String heading = printable(Folders.shown(at.file())) + ":" + at.line() + ":" + at.column() + ": "
                + (diagnostic.isError() ? "error" : "warning") + ": " + printable(diagnostic.message()) + " ["
                + diagnostic.code().id() + "]\n";
        StringBuilder text = new StringBuilder(heading + excerpt(at));
        List<Source> inside = Stream.iterate(at.inTemplate(), Objects::nonNull, Source::inTemplate)
                .toList();
        for (Source place : inside.subList(Math.max(0, inside.size() - MOST_TEMPLATES), inside.size())) {
            text.append(printable(Folders.shown(place.file())) + ":" + place.line() + ":" + place.column()
                    + ": note: here in the template\n" + excerpt(place));
        }
        return text + "  help: " + printable(diagnostic.help());
    }

    private static String excerpt(Source at) {
        return sourceLine(at).map(line -> excerpt(line, at)).orElse("");
    }

    private static Optional<String> sourceLine(Source at) {
        if (!at.file().getFileSystem().isOpen() || !Files.isRegularFile(at.file())) {
            return Library.nameOf(at.file())
                    .flatMap(name ->
                            Library.text(name).lines().skip(at.line() - 1L).findFirst());
        }
        try {
            return InputFile.of(at.file()).textOfLine(at.line());
        } catch (DiagnosticException unreadable) {
            return Optional.empty();
        }
    }

    private static String excerpt(String line, Source at) {
        int caret = Math.max(0, Math.min(at.column() - 1, line.length()));
        int start = caret > WIDEST_EXCERPT - 20 ? caret - WIDEST_EXCERPT / 2 : 0;
        int end = Math.min(line.length(), start + WIDEST_EXCERPT);
        String before = (start > 0 ? CUT : "") + printable(line.substring(start, caret));
        String rest = printable(line.substring(caret, end)) + (end < line.length() ? CUT : "");
        String number = "  " + at.line();
        return number + " | " + before + rest + "\n"
                + " ".repeat(number.length()) + " | " + " ".repeat(before.codePointCount(0, before.length()))
                + "^".repeat(Math.max(1, Math.min(at.length(), end - caret))) + "\n";
    }

    /** A tab would shift the caret, and other control characters would drive the terminal. */
    public static String printable(String text) {
        return Escapes.line(text);
    }
}
