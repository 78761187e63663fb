package org.sinew.dsl.generator.extract;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.io.TextRewriter;
import org.sinew.model.Model;
import org.sinew.model.Statement;

/** Writes the source with an {@code include} in the place of the extracted parts. All its other text stays as it is. */
final class SourceText {
    private static final int LINE_WIDTH = 120;
    /** Marks where lines were taken out. No model has this character. */
    private static final String CUT = "\0";
    /** Cuts and the blank lines around them, of which one is kept. */
    private static final Pattern CUTS = Pattern.compile("(?m)^(?:[ \t]*\r?\n)*+\\x00(?:\\x00|[ \t]*\r?\n)*+");

    private SourceText() {}

    static String write(Request request, Model model, List<Statement> statements, List<Signature.Slot> slots) {
        String text = Span.textAround(model);
        String newline = TextRewriter.lineEndingOf(text);
        Edits edits = new Edits(text);
        Span first = Span.withComments(statements.get(0));
        String indent = text.substring(Span.lineStart(text, first.start()), first.start())
                .replaceAll("\\S.*", "");
        edits.replace(first, inclusion(request, slots, indent).replace("\n", newline));
        statements
                .subList(1, statements.size())
                .forEach(statement -> edits.replace(Span.withComments(statement).wholeLines(text), CUT));
        int head = importPlace(model, text);
        String line = "import \"" + TemplateText.pathBetween(request.source(), request.out()) + "\"" + newline;
        String rewritten = text.substring(0, head)
                + line
                + (text.startsWith("import", head) ? "" : newline)
                + edits.textOf(new Span(head, text.length()));
        return CUTS.matcher(rewritten)
                .replaceAll(cuts -> cuts.group().contains("\n")
                                && !rewritten
                                        .substring(cuts.end())
                                        .stripLeading()
                                        .startsWith("}")
                        ? newline
                        : "")
                .replace(CUT, "");
    }

    private static String inclusion(Request request, List<Signature.Slot> slots, String indent) {
        List<String> arguments = slots.stream()
                .filter(slot -> slot.argument() != null)
                .map(slot -> Spelling.ofName(slot.name()) + " = " + slot.argument())
                .toList();
        String start = "include " + Spelling.ofName(request.template()) + "(";
        String oneLine = start + String.join(", ", arguments) + ")";
        return indent.length() + oneLine.length() <= LINE_WIDTH
                ? oneLine
                : arguments.stream()
                        .map(argument -> indent + "  " + argument)
                        .collect(Collectors.joining(",\n", start + "\n", "\n" + indent + ")"));
    }

    /** Below the comment that heads the file, but above a declaration's doc comment. */
    private static int importPlace(Model model, String text) {
        EObject first = model.eContainer().eContents().stream()
                .min(Comparator.comparingInt(element -> Span.of(element).start()))
                .orElseThrow();
        int doc = text.indexOf("/**", Span.withComments(first).start());
        return doc >= 0 && doc < Span.of(first).start() ? doc : Span.of(first).start();
    }
}
