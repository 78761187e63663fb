package org.sinew.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** Follows the depth of the tree that a value will make, because the parser and all later steps recurse over it. */
final class NestingLimit {
    static final int MAX_BRACKETS = 40;
    static final int MAX_DEPTH = 250;

    /** One pair of brackets: the operators of its present entry, and the deepest bracket closed inside it. */
    private static final class Level {
        int operators;
        int deepestInside;
    }

    private final Deque<Level> outer = new ArrayDeque<>();
    private Level level = new Level();

    boolean admits(Word word) {
        if (word.is("(")) {
            outer.push(level);
            level = new Level();
        } else if (word.is(")") && !outer.isEmpty()) {
            int depth = level.operators + level.deepestInside + 1;
            level = outer.pop();
            level.deepestInside = Math.max(level.deepestInside, depth);
        } else if (word.isOperator()) {
            level.operators++;
        } else if (word.kind() == Word.Kind.KEYWORD || word.is("=") || word.is("->")) {
            level = new Level();
        }
        int around = outer.stream().mapToInt(open -> open.operators).sum();
        return outer.size() <= MAX_BRACKETS && around + level.operators + level.deepestInside <= MAX_DEPTH;
    }
}
