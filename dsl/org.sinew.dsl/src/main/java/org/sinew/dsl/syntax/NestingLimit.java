package org.sinew.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sinew.config.limits.InputLimit;

/** Follows the depth of the tree that a value will make, because the parser and all later steps recurse over it. */
final class NestingLimit {
    private static final long MAX_BRACKETS = InputLimit.BRACKETS.most();
    private static final long MAX_DEPTH = InputLimit.CHAIN.most();

    /** One pair of brackets: the operators of its present entry, and the deepest bracket closed inside it. */
    private static final class Level {
        int operators;
        int deepestInside;
        int deepestEntry;
    }

    private final Deque<Level> outer = new ArrayDeque<>();
    private Level level = new Level();

    /** For each open block, the length of the chain of `else if` that it belongs to, each of which nests in the last. */
    private final Deque<Integer> blocks = new ArrayDeque<>();

    private int chained;

    boolean admits(Word word) {
        return admitsInBlock(word) && admitsInValue(word);
    }

    private boolean admitsInBlock(Word word) {
        if (word.is("{")) {
            blocks.push(chained);
            chained = 0;
        } else if (word.is("}") && !blocks.isEmpty()) {
            chained = blocks.pop();
        } else if (word.kind() == Word.Kind.KEYWORD && !word.is("and") && !word.is("or")) {
            chained = word.is("else") ? chained + 1 : word.is("if") ? chained : 0;
        }
        return blocks.size() <= MAX_BRACKETS
                && blocks.stream().mapToInt(length -> length).sum() + chained <= MAX_DEPTH;
    }

    private boolean admitsInValue(Word word) {

        if (word.is("(") || word.is("[")) {
            outer.push(level);
            level = new Level();
        } else if ((word.is(")") || word.is("]")) && !outer.isEmpty()) {
            int depth = Math.max(level.deepestEntry, level.operators + level.deepestInside) + 1;
            level = outer.pop();
            level.deepestInside = Math.max(level.deepestInside, depth);
            // Indices chain like operators.
            level.operators += word.is("]") ? 1 : 0;
        } else if (word.isOperator() || word.is("and") || word.is("or")) {
            level.operators++;
        } else if (word.is(",")) {
            level.deepestEntry = Math.max(level.deepestEntry, level.operators + level.deepestInside);
            level.operators = 0;
            level.deepestInside = 0;
        } else if (word.kind() == Word.Kind.KEYWORD || word.is("=") || word.is("->")) {
            level = new Level();
        }
        int around = outer.stream().mapToInt(open -> open.operators).sum();
        return outer.size() <= MAX_BRACKETS && around + level.operators + level.deepestInside <= MAX_DEPTH;
    }
}
