package org.sinew.dsl.formatting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Indents the lines and breaks those that are too long. It only adds breaks of the kinds that an author's text keeps,
 * and goes on until no long line has a place to break, so a second formatting finds nothing to do.
 */
final class Lines {
    private final List<Token> tokens;
    private final Spacing spacing;
    private final int width;
    private final int indentWidth;
    /** For each token, the level of indentation of its line, and the column at which the token ends. */
    private final int[] levels;

    private final int[] ends;

    Lines(List<Token> tokens, Spacing spacing, int width, int indentWidth) {
        this.tokens = tokens;
        this.spacing = spacing;
        this.width = width;
        this.indentWidth = indentWidth;
        this.levels = new int[tokens.size()];
        this.ends = new int[tokens.size()];
    }

    void fit() {
        int start = 0;
        while (start < tokens.size()) {
            int end = measure(start);
            if (ends[end - 1] <= width || !shorten(start, end)) {
                start = end;
            }
        }
    }

    /** The level of a line that starts with this token. */
    int levelOf(Token token) {
        Token opener = token.opener;
        if (opener != null && (token.closes() || token.head == token.index)) {
            return levels[opener.is("{") ? opener.head : opener.index] + (token.closes() ? 0 : 1);
        }
        if (token.head == token.index || token.kind == Token.Kind.END) {
            return 0;
        }
        return levels[token.head] + (token.is("{") || spacing.before(token).is("}") ? 0 : 1);
    }

    /** Returns the index at which the next line starts. A comment that ends a line does not count. */
    private int measure(int start) {
        int level = levelOf(tokens.get(start));
        int column = level * indentWidth;
        int index = start;
        do {
            Token token = tokens.get(index);
            column += (index == start ? 0 : spacing.spaces(token)) + token.gap.widthOfComments();
            column += token.text.codePointCount(0, token.text.length());
            levels[index] = level;
            ends[index++] = column;
            // The line will break by here, so a long list need not be measured to its end for each of its lines.
            if (column > width && index > start + 1 && isLaterEntry(token, tokens.get(start))) {
                break;
            }
        } while (index < tokens.size() && !tokens.get(index).gap.isBroken());
        return index;
    }

    private boolean isLaterEntry(Token token, Token first) {
        return followsComma(token)
                && Objects.equals(token.opener, first.opener)
                && !spacing.startsNamedValue(token.index);
    }

    private boolean shorten(int start, int end) {
        // What stands in a bracket or block that lies wholly in this line waits until that is opened.
        List<Token> places = new ArrayList<>();
        List<Token> groups = new ArrayList<>();
        int index = start;
        while (index < end) {
            Token token = tokens.get(index);
            boolean whole = token.opens() && token.closer < end;
            if (index > start) {
                places.add(token);
            }
            if (whole && token.closer > index + 1) {
                groups.add(token);
            }
            index = whole ? token.closer + 1 : index + 1;
        }
        return breakAll(places, token -> token.startsItem)
                || openBlocks(groups)
                || breakAll(places, token -> followsComma(token) && spacing.startsNamedValue(token.index))
                || breakLast(places, this::followsComma)
                || breakAll(places, token -> token.is("->"))
                || Spacing.OPERATORS.stream().anyMatch(level -> breakLast(places, token -> isOperator(token, level)))
                || openWidestBracket(groups)
                || breakLast(places, spacing::continuesPhrase)
                || breakLast(places, token -> spacing.before(token).is("="));
    }

    private boolean followsComma(Token token) {
        return spacing.before(token).is(",");
    }

    /** A break after a few words, as in `x = 2 * f(...)`, would gain little. */
    private boolean isOperator(Token token, Set<String> level) {
        return level.contains(token.text) && spacing.isInfix(token) && ends[token.index] > width / 3;
    }

    private static boolean breakAll(List<Token> places, Predicate<Token> fit) {
        List<Token> chosen = places.stream().filter(fit).toList();
        chosen.forEach(token -> token.gap.breakLine());
        return !chosen.isEmpty();
    }

    /** At the last place that leaves a line that fits. After a comma, one that does not fit is better than none. */
    private boolean breakLast(List<Token> places, Predicate<Token> fit) {
        Optional<Token> chosen = places.stream()
                .takeWhile(token -> ends[token.index - 1] <= width)
                .filter(fit)
                .reduce((earlier, later) -> later)
                .or(() -> places.stream().filter(this::followsComma).findFirst().filter(fit));
        chosen.ifPresent(token -> token.gap.breakLine());
        return chosen.isPresent();
    }

    private boolean openBlocks(List<Token> groups) {
        List<Token> braces = groups.stream().filter(token -> token.is("{")).toList();
        braces.forEach(this::open);
        return !braces.isEmpty();
    }

    /** A narrow bracket, such as an index or a vector, is not why the line is long. */
    private boolean openWidestBracket(List<Token> groups) {
        ToIntFunction<Token> span = opener -> ends[opener.closer] - ends[opener.index];
        Optional<Token> widest = groups.stream()
                .max(Comparator.comparingInt(span))
                .filter(opener -> span.applyAsInt(opener) > width / 3);
        widest.ifPresent(this::open);
        return widest.isPresent();
    }

    private void open(Token opener) {
        tokens.get(opener.index + 1).gap.breakLine();
        tokens.get(opener.closer).gap.endWithOneBreak();
        breakAll(
                Structure.membersOf(opener, tokens),
                token -> token.startsItem || (followsComma(token) && spacing.startsNamedValue(token.index)));
    }
}
