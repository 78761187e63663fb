package org.sinew.dsl.formatting;

import java.util.ArrayList;
import java.util.List;

/** Settles the line breaks that follow from blocks, brackets and the author's own, whatever the width of the page. */
final class Structure {
    private final List<Token> tokens;
    private final Spacing spacing;
    /** For each token, how many of the gaps up to its own span lines. */
    private final int[] breaksUpTo;

    private Structure(List<Token> tokens, Spacing spacing) {
        this.tokens = tokens;
        this.spacing = spacing;
        this.breaksUpTo = new int[tokens.size()];
    }

    static void settle(List<Token> tokens, Spacing spacing) {
        Structure structure = new Structure(tokens, spacing);
        structure.dropStrayBreaks();
        tokens.stream().filter(Token::opens).forEach(structure::settleGroup);
        tokens.stream()
                .skip(1)
                .filter(token -> token.opener == null && token.startsItem)
                .forEach(token -> token.gap.breakLine());
        tokens.get(tokens.size() - 1).gap.endWithOneBreak();
        tokens.get(0).gap.spaces.get(0).breaks = 0;
    }

    private void dropStrayBreaks() {
        int breaks = 0;
        for (Token token : tokens) {
            if (!spacing.mayBreakBefore(token)) {
                token.gap.join();
            }
            breaks += token.gap.spansLines() ? 1 : 0;
            breaksUpTo[token.index] = breaks;
        }
    }

    private boolean spansLines(int first, int last) {
        return breaksUpTo[last] > breaksUpTo[first];
    }

    private void settleGroup(Token opener) {
        Gap first = tokens.get(opener.index + 1).gap;
        Gap last = tokens.get(opener.closer).gap;
        if (opener.is("{") && spansLines(opener.index, opener.closer)) {
            first.breakLine();
            separateItems(opener);
        }
        if (first.isBroken() || last.isBroken()) {
            last.endWithOneBreak();
        }
        first.startWithoutBlankLine();
    }

    /** In a block of several lines, only properties that take one line each may share it. */
    private void separateItems(Token brace) {
        List<Token> items = membersOf(brace, tokens).stream()
                .filter(token -> token.startsItem)
                .toList();
        boolean previousShares = false;
        for (int i = 0; i < items.size(); i++) {
            Token item = items.get(i);
            int end = i + 1 < items.size() ? items.get(i + 1).index : brace.closer;
            boolean shares = spacing.startsNamedValue(item.index) && !spansLines(item.index, end - 1);
            if (!shares || !previousShares) {
                item.gap.breakLine();
            }
            previousShares = shares;
        }
    }

    /** The tokens directly inside a bracket or brace. */
    static List<Token> membersOf(Token opener, List<Token> tokens) {
        List<Token> members = new ArrayList<>();
        int index = opener.index + 1;
        while (index < opener.closer) {
            Token member = tokens.get(index);
            members.add(member);
            index = member.opens() ? member.closer + 1 : index + 1;
        }
        return members;
    }
}
