package org.sinew.dsl.formatting;

import org.jspecify.annotations.Nullable;

/** A token that is neither space nor comment, with its place among the brackets and blocks. */
final class Token {
    enum Kind {
        KEYWORD,
        SIGN,
        /** A name or quoted text. */
        WORD,
        NUMBER,
        UNIT,
        /** Stands after the last token, so that the end of the file has a gap too. */
        END
    }

    final Kind kind;
    final String text;
    final int index;
    final Gap gap;
    /** Whether a declaration of the file, or a part or property of a block, starts here. */
    final boolean startsItem;

    /** The opening bracket or brace that it stands in. A closing one stands in its own. */
    @Nullable
    Token opener;

    /** For an opening bracket or brace, the index of the closing one. */
    int closer;
    /** The index of the first token of its item, or of its entry between commas. */
    int head;

    Token(Kind kind, String text, int index, Gap gap, boolean startsItem) {
        this.kind = kind;
        this.text = text;
        this.index = index;
        this.gap = gap;
        this.startsItem = startsItem;
    }

    /** Whether this is the given keyword or sign, and serves as such. */
    boolean is(String literal) {
        return (kind == Kind.KEYWORD || kind == Kind.SIGN) && text.equals(literal);
    }

    boolean opens() {
        return is("(") || is("[") || is("{");
    }

    boolean closes() {
        return is(")") || is("]") || is("}");
    }

    boolean endsOperand() {
        return kind == Kind.WORD || kind == Kind.NUMBER || kind == Kind.UNIT || is(")") || is("]");
    }
}
