package org.sinew.dsl.generator;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.preferences.MapBasedPreferenceValues;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.io.TextRewriter;

/** Formats text with the same Xtext formatter as an editor. It looks at syntax only, and reads no imported file. */
public final class TextFormatter {
    private final Injector injector = SinewStandaloneSetup.injector();
    private final TextReader reader = new TextReader();

    /** Empty after an error, which names {@code file}. Every line of the result ends as the text's first does. */
    public Optional<String> format(String text, Path file, Diagnostics diagnostics) {
        XtextResource original = reader.parse(text, file);
        if (original.getParseResult().hasSyntaxErrors()) {
            AbstractDiagnostic fault = (AbstractDiagnostic) original.getErrors().get(0);
            Source at = Sources.at(original, fault.getOffset(), fault.getLength());
            diagnostics.error(Code.SYNTAX, at, fault.getMessage(), fault.getData()[0]);
            return Optional.empty();
        }
        String formatted = original.getContents().isEmpty() ? text : layOut(original, TextRewriter.lineEndingOf(text));
        boolean safe = formatted.equals(text) || readsTheSame(original, reader.parse(formatted, file), diagnostics);
        return safe ? Optional.of(formatted) : Optional.empty();
    }

    private String layOut(XtextResource resource, String lineEnding) {
        ITextRegionAccess regions = injector.getInstance(TextRegionAccessBuilder.class)
                .forNodeModel(resource)
                .create();
        MapBasedPreferenceValues preferences = new MapBasedPreferenceValues(new HashMap<>());
        preferences.put(FormatterPreferenceKeys.lineSeparator, lineEnding);
        FormatterRequest request = new FormatterRequest()
                .setTextRegionAccess(regions)
                .setPreferences(preferences)
                .setExceptionHandler(ExceptionAcceptor.THROWING);
        return regions.getRewriter()
                .renderToString(injector.getInstance(IFormatter2.class).format(request));
    }

    /** Spacing carries meaning, so the result is parsed again: each token must keep its text and its role. */
    static boolean readsTheSame(XtextResource original, XtextResource formatted, Diagnostics diagnostics) {
        List<ILeafNode> before = tokensAndComments(original);
        List<ILeafNode> after = tokensAndComments(formatted);
        int same = 0;
        while (same < Math.min(before.size(), after.size()) && agree(before.get(same), after.get(same))) {
            same++;
        }
        if (same == before.size() && same == after.size()) {
            return true;
        }
        ILeafNode place = before.get(Math.min(same, before.size() - 1));
        diagnostics.error(
                Code.NOT_FORMATTED,
                Sources.at(original, place.getOffset(), place.getLength()),
                "formatting would change how this is read, so the file was left as it is",
                "put this value in round brackets, and report the line as a fault in Sinew");
        return false;
    }

    private static List<ILeafNode> tokensAndComments(XtextResource resource) {
        List<ILeafNode> leaves = new ArrayList<>();
        for (ILeafNode leaf : resource.getParseResult().getRootNode().getLeafNodes()) {
            if (!leaf.isHidden() || leaf.getText().startsWith("/")) {
                leaves.add(leaf);
            }
        }
        return leaves;
    }

    private static boolean agree(ILeafNode one, ILeafNode other) {
        return Objects.equals(one.getGrammarElement(), other.getGrammarElement())
                && (one.getText().equals(other.getText())
                        || (one.isHidden() && lines(one).equals(lines(other))));
    }

    private static List<String> lines(ILeafNode comment) {
        return comment.getText().lines().map(String::strip).toList();
    }
}
