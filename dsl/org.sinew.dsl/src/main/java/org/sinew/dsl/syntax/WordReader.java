package org.sinew.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.runtime.CommonToken;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.parser.antlr.internal.InternalSinewLexer;
import org.sinew.dsl.syntax.Word.Kind;
import org.sinew.dsl.units.Units;

/** Decides from its neighbours whether each word is a keyword, a name, a unit or text. */
final class WordReader {
    /** A quoted string that is the whole value of one of these is text. */
    private static final Set<String> TAKE_TEXT = Set.of(
            "parameter", "set", "surface", "mesh", "table", "column", "vector", "plates", "unsupported", "track");
    /** So is one that follows these, and an argument of these functions. Anywhere else it is a name. */
    private static final Set<String> BEFORE_TEXT = Set.of(
            "track", "motion", "forces", "controls", "place", "using", "with", "import", "named", "else", "==", "!=");

    private static final Set<String> TEXT_FUNCTIONS = Set.of("files", "numbers", "choose", "contains");

    private final Vocabulary vocabulary;
    private final List<Word> raw;
    private final List<Word> words = new ArrayList<>();
    /** For each open bracket, whether its entries may be text. */
    private final Deque<Boolean> brackets = new ArrayDeque<>();

    private String lastKeyword = "";
    private String lastOpener = "";
    private int position;

    private WordReader(List<Word> raw, Vocabulary vocabulary) {
        this.raw = raw;
        this.vocabulary = vocabulary;
    }

    static List<Word> read(List<CommonToken> tokens, Vocabulary vocabulary) {
        List<Word> raw = tokens.stream()
                .filter(token -> !isHidden(token))
                .map(token -> Word.of(token, kindAlone(token)))
                .toList();
        return new WordReader(raw, vocabulary).readAll();
    }

    private static boolean isHidden(CommonToken token) {
        return token.getType() == InternalSinewLexer.RULE_WS
                || token.getType() == InternalSinewLexer.RULE_SL_COMMENT
                || token.getType() == InternalSinewLexer.RULE_ML_COMMENT;
    }

    private static Kind kindAlone(CommonToken token) {
        // A comment that is never closed is an invalid token, however much follows it.
        if (token.getType() != CommonToken.INVALID_TOKEN_TYPE
                && token.getStopIndex() - token.getStartIndex() >= InputLimit.WORD.most()) {
            return Kind.TOO_LONG;
        }
        return switch (token.getType()) {
            case InternalSinewLexer.RULE_ID -> Kind.NAME;
            case InternalSinewLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalSinewLexer.RULE_STRING -> Kind.TEXT;
            case InternalSinewLexer.RULE_ANY_OTHER, InternalSinewLexer.RULE_UNIT, CommonToken.INVALID_TOKEN_TYPE ->
                Kind.STRAY;
            default -> Character.isLetter(token.getText().charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        };
    }

    private List<Word> readAll() {
        NestingLimit limit = new NestingLimit();
        for (position = 0; position < raw.size(); position++) {
            Word word = startsUnit() ? readUnit() : ahead(0).as(kindInContext(ahead(0)));
            if (!limit.admits(word)) {
                words.add(word.as(Kind.TOO_DEEP));
                break;
            }
            if (word.kind() == Kind.KEYWORD) {
                lastOpener = previous().is(":") ? lastOpener : word.text();
                lastKeyword = word.text();
            }
            followBrackets(word);
            words.add(word);
        }
        return words;
    }

    private void followBrackets(Word word) {
        if (word.is("(") || word.is("[")) {
            brackets.push(word.is("[") || TEXT_FUNCTIONS.contains(previous().text()));
        } else if (word.is(")") || word.is("]")) {
            brackets.poll();
        }
    }

    private Word ahead(int distance) {
        return Word.at(raw, position + distance);
    }

    private Word previous() {
        return Word.at(words, words.size() - 1);
    }

    private Kind kindInContext(Word word) {
        return switch (word.kind()) {
            case KEYWORD -> keywordMayFollow() ? Kind.KEYWORD : Kind.NAME;
            case NAME -> word.text().equals("%") || word.text().equals("°") ? Kind.STRAY : Kind.NAME;
            case TEXT -> kindOfQuoted(word.text());
            default -> word.kind();
        };
    }

    private boolean keywordMayFollow() {
        Word previous = previous();
        Set<String> kinds = vocabulary.kindsOf(lastOpener);
        if (previous.is(":")) {
            return !kinds.isEmpty();
        }
        if (previous.kind() == Kind.KEYWORD) {
            return kinds.contains(previous.text()) || previous.is("replace") || previous.is("else");
        }
        // In `mass = center = ...` a value is missing; `center` is not that value.
        boolean afterMissingValue = previous.is("=") && ahead(1).is("=");
        return previous.endsOperand()
                || previous.is("{")
                || previous.is("}")
                || previous.kind() == Kind.EDGE
                || previous.kind() == Kind.STRAY
                || afterMissingValue;
    }

    private Kind kindOfQuoted(String quoted) {
        if (quoted.length() <= 2 || !quoted.endsWith("\"")) {
            return Kind.STRAY;
        }
        Word previous = previous();
        boolean isValue = (previous.is("=") && (TAKE_TEXT.contains(lastKeyword) || !brackets.isEmpty()))
                || BEFORE_TEXT.stream().anyMatch(previous::is)
                || (Boolean.TRUE.equals(brackets.peek())
                        && Stream.of("(", "[", ",").anyMatch(previous::is))
                || (!previous.is(".") && (ahead(1).is("==") || ahead(1).is("!=")));
        return isValue && !ahead(1).isOperator() && !ahead(1).is("[") ? Kind.TEXT : Kind.NAME;
    }

    private boolean startsUnit() {
        Word word = ahead(0);
        Word previous = previous();
        if (Word.at(words, words.size() - 3).is("for")) {
            return false;
        }
        boolean afterValue = previous.kind() == Kind.NUMBER || previous.is(")") || previous.is("]");
        if (word.is("in")) {
            // Inches, by another name. The validator says what they are called.
            return previous.is("in") || (afterValue && !Units.isSymbol(ahead(1).text()));
        }
        if (word.kind() != Kind.NAME || !(afterValue || previous.is("in"))) {
            return false;
        }
        // An unknown word here can only be a misspelt unit, unless it looks like the start of the next item.
        return Units.isSymbol(word.text())
                || previous.is("in")
                || (word.line() == previous.line() && !ahead(1).is("=") && !ahead(1).is("("));
    }

    private Word readUnit() {
        Word first = ahead(0);
        StringBuilder text = new StringBuilder(first.text());
        for (int more = continuation(); more > 0; more = continuation()) {
            for (int i = 0; i < more; i++) {
                position++;
                text.append(ahead(0).text());
            }
        }
        return new Word(Kind.UNIT, text.toString(), first.offset(), first.line(), false);
    }

    /** How many more words belong to the unit that has reached the present one. */
    private int continuation() {
        if (!ahead(0).touches(ahead(1)) || !ahead(1).touches(ahead(2))) {
            return 0;
        }
        if (ahead(1).is("^")) {
            boolean negative = ahead(2).is("-") && ahead(2).touches(ahead(3));
            int length = negative ? 3 : 2;
            return ahead(length).kind() == Kind.NUMBER ? length : 0;
        }
        boolean joins = ahead(1).is("*") || ahead(1).is("/");
        boolean namesSomething = ahead(3).is("(") || ahead(3).is(".") || ahead(3).is("[");
        return joins && Units.isSymbol(ahead(2).text()) && !namesSomething ? 2 : 0;
    }
}
