package org.sinew.dsl.formatting;

import java.util.List;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.FormatterPreferenceKeys;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.eclipse.xtext.resource.XtextResource;

/**
 * The formatter of the command and of editors. Of Xtext's preferences it takes only the line ending, so that both give
 * the same text. It brings its own replacer, because Xtext's rewrite comments and wrap at the last place, not the best.
 */
public class SinewFormatter extends AbstractFormatter2 {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    @Override
    public void format(Object object, IFormattableDocument document) {
        if (object instanceof XtextResource resource
                && !resource.getParseResult().hasSyntaxErrors()) {
            document.addReplacer(
                    new Layout(TokenReader.read(resource.getParseResult().getRootNode())));
        }
    }

    /** Replaces each stretch of space and each comment that has to change, and never a token. */
    private final class Layout implements ITextReplacer {
        private final String lineEnding = getPreference(FormatterPreferenceKeys.lineSeparator);
        private final List<Token> tokens;
        private final Spacing spacing;
        private final Lines lines;

        Layout(List<Token> tokens) {
            this.tokens = tokens;
            this.spacing = new Spacing(tokens);
            this.lines = new Lines(tokens, spacing, WIDTH, INDENT.length());
        }

        @Override
        public ITextSegment getRegion() {
            return getTextRegionAccess().regionForDocument();
        }

        @Override
        public ITextReplacerContext createReplacements(ITextReplacerContext context) {
            Structure.settle(tokens, spacing);
            lines.fit();
            tokens.forEach(token -> writeGap(token, context));
            return context;
        }

        private void writeGap(Token token, ITextReplacerContext context) {
            Gap gap = token.gap;
            for (int i = 0; i < gap.spaces.size(); i++) {
                Gap.Space space = gap.spaces.get(i);
                boolean beforeComment = i < gap.comments.size();
                boolean startsLine = space.breaks > 0 || space.offset == 0;
                String indent = INDENT.repeat(lines.levelOf(token) + (beforeComment && token.closes() ? 1 : 0));
                String text = startsLine ? lineEnding.repeat(space.breaks) + indent : " ".repeat(spaces(token, i));
                replace(space.offset, space.written, text, context);
                if (beforeComment) {
                    Comment comment = gap.comments.get(i);
                    String oldIndent = space.written.replaceFirst("(?s).*[\r\n]", "");
                    String moved =
                            startsLine ? comment.moved(oldIndent, indent, lineEnding) : comment.inPlace(lineEnding);
                    replace(space.end(), comment.text(), moved, context);
                }
            }
        }

        /** Within a line, a comment has a space on each side, except where a bracket or a comma touches it. */
        private int spaces(Token token, int stretch) {
            Gap gap = token.gap;
            if (gap.comments.isEmpty()) {
                return spacing.spaces(token);
            }
            Token previous = spacing.before(token);
            boolean touches = stretch == 0
                    ? (previous.is("(") || previous.is("[")) && !gap.isBroken()
                    : stretch == gap.comments.size() && (token.is(",") || token.is(")") || token.is("]"));
            return touches ? 0 : 1;
        }

        private void replace(int offset, String old, String text, ITextReplacerContext context) {
            if (!old.equals(text)) {
                context.addReplacement(
                        getTextRegionAccess().getRewriter().createReplacement(offset, old.length(), text));
            }
        }
    }
}
