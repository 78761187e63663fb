package org.sinew.dsl.syntax;

import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.sinew.dsl.SinewStandaloneSetup;

/** A token that is neither space nor comment, with the kind that its place in the text gives it. */
public record Word(Kind kind, String text, int offset, int line, boolean spelledAsKeyword) {
    public enum Kind {
        KEYWORD,
        /** An operator, a bracket or another sign of the grammar. */
        SIGN,
        NAME,
        NUMBER,
        UNIT,
        TEXT,
        /** Has no place in the language. */
        STRAY,
        /** The rest of the file, from where a value became too deeply nested to parse. */
        TOO_DEEP,
        /** Before the first word and after the last. */
        EDGE,
        /** Beyond the limit: one word, or as one word a whole text that has too many. */
        TOO_LONG
    }

    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    static final Word EDGE = new Word(Kind.EDGE, "", -1, -1, false);

    /** The words of a text as the parser gets them, whatever its faults. */
    public static List<Word> allOf(String text) {
        return new ContextualTokens(
                        new ANTLRStringStream(text),
                        SinewStandaloneSetup.injector().getInstance(Vocabulary.class))
                .words();
    }

    static Word of(CommonToken token, Kind kind) {
        return new Word(kind, token.getText(), token.getStartIndex(), token.getLine(), kind == Kind.KEYWORD);
    }

    Word as(Kind other) {
        return new Word(other, text, offset, line, spelledAsKeyword);
    }

    public int end() {
        return offset + text.length();
    }

    /** Whether this is the given keyword or sign, and serves as such. */
    public boolean is(String literal) {
        return (kind == Kind.KEYWORD || kind == Kind.SIGN) && text.equals(literal);
    }

    boolean isOperator() {
        return kind == Kind.SIGN && text.length() == 1 && "+-*/^.".contains(text);
    }

    boolean compares() {
        return kind == Kind.SIGN && COMPARISONS.contains(text);
    }

    public boolean endsOperand() {
        return kind == Kind.NAME || kind == Kind.NUMBER || kind == Kind.UNIT || kind == Kind.TEXT || is(")") || is("]");
    }

    public boolean touches(Word next) {
        return end() == next.offset;
    }

    public static Word at(List<Word> words, int index) {
        return index >= 0 && index < words.size() ? words.get(index) : EDGE;
    }
}
