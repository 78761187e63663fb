package org.sinew.dsl.formatting;

import java.util.List;
import java.util.Set;
import org.sinew.dsl.formatting.Token.Kind;

/** The rules for the gap before a token, which depend on its neighbours only. */
final class Spacing {
    /** The operators at which a line may break, loosest first. */
    static final List<Set<String>> OPERATORS = List.of(
            Set.of("or"), Set.of("and"), Set.of("==", "!=", "<", "<=", ">", ">="), Set.of("+", "-"), Set.of("*", "/"));

    private final List<Token> tokens;

    Spacing(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token before(Token token) {
        return tokens.get(Math.max(0, token.index - 1));
    }

    /** How many spaces precede the token if it shares a line with the last one. */
    int spaces(Token token) {
        Token previous = before(token);
        if (previous.is("{") || token.is("}")) {
            return previous.is("{") && token.is("}") ? 0 : 1;
        }
        if (token.startsItem) {
            return 2;
        }
        // `2 m ^ 2` squares the 2 as well, which `2 m^2` does not.
        if (token.is("^") || previous.is("^")) {
            return (token.is("^") ? previous : before(previous)).kind == Kind.UNIT ? 1 : 0;
        }
        // Closing up `2 .x` or `(1, 2, 3) m^2 .x` would make a decimal point.
        if (token.is(".") && (previous.kind == Kind.UNIT || previous.kind == Kind.NUMBER)) {
            return token.gap.wasEmpty() ? 0 : 1;
        }
        return clingsToPrevious(token) || previous.opens() || previous.is(".") || isPrefix(previous) ? 0 : 1;
    }

    private boolean clingsToPrevious(Token token) {
        boolean followsValue = before(token).endsOperand();
        return token.closes()
                || token.is(",")
                || token.is(":")
                || token.is(".")
                || (followsValue && (token.opens() || token.text.equals("°")) && !token.is("{"));
    }

    private boolean isPrefix(Token token) {
        return (token.is("-") || token.is("+")) && !before(token).endsOperand();
    }

    /** Whether a line break that the author put before this token stays. Closing brackets follow the opening ones. */
    boolean mayBreakBefore(Token token) {
        Token previous = before(token);
        if (previous.opens()) {
            return !token.closes();
        }
        return token.startsItem
                || token.is("}")
                || previous.is(",")
                || previous.is("=")
                || (previous.is(":") && token.kind != Kind.KEYWORD)
                || isInfix(token)
                || isInfix(previous)
                || continuesPhrase(token);
    }

    boolean isInfix(Token token) {
        return !token.startsItem
                && before(token).endsOperand()
                && (token.is("->")
                        || OPERATORS.stream().anyMatch(level -> level.contains(token.text) && token.is(token.text)));
    }

    /** Such as `from`, `to` and `mirror`. `in` stays with the value whose unit it gives. */
    boolean continuesPhrase(Token token) {
        return token.kind == Kind.KEYWORD
                && !token.startsItem
                && !token.is("in")
                && (before(token).endsOperand()
                        || (before(token).kind == Kind.KEYWORD
                                && before(before(token)).is(":")));
    }

    /** Whether `NAME =` or `NAME:` starts here, as in a property, an argument or a template's parameter. */
    boolean startsNamedValue(int index) {
        return index + 1 < tokens.size()
                && (tokens.get(index + 1).is("=") || tokens.get(index + 1).is(":"));
    }
}
