package org.sinew.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.parser.antlr.internal.InternalSinewLexer;

/** The generated lexer's tokens, retyped and joined as {@link WordReader} decides. Every character stays in one. */
final class ContextualTokens implements TokenSource {
    private final CharStream input;
    private final List<CommonToken> tokens = new ArrayList<>();
    private final List<Word> words;
    private int nextToken;
    private int nextWord;

    ContextualTokens(CharStream input, Vocabulary vocabulary) {
        this.input = input;
        InternalSinewLexer lexer = new InternalSinewLexer(input);
        long left = InputLimit.WORDS.most();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            tokens.add((CommonToken) token);
            if (token.getType() != InternalSinewLexer.RULE_WS && --left < 0) {
                tokens.clear();
                tokens.add(new CommonToken(
                        input, InternalSinewLexer.RULE_ANY_OTHER, Token.DEFAULT_CHANNEL, 0, input.size() - 1));
                break;
            }
        }
        words = WordReader.read(tokens, vocabulary);
    }

    List<Word> words() {
        return words;
    }

    @Override
    public Token nextToken() {
        if (nextToken == tokens.size()) {
            return Token.EOF_TOKEN;
        }
        CommonToken token = tokens.get(nextToken++);
        Word word = Word.at(words, nextWord);
        if (word.offset() != token.getStartIndex()) {
            return token;
        }
        nextWord++;
        int end = word.kind() == Word.Kind.TOO_DEEP ? input.size() : word.end();
        while (nextToken < tokens.size() && tokens.get(nextToken).getStartIndex() < end) {
            nextToken++;
        }
        Token retyped = new CommonToken(input, typeOf(word, token), Token.DEFAULT_CHANNEL, word.offset(), end - 1);
        retyped.setLine(token.getLine());
        retyped.setCharPositionInLine(token.getCharPositionInLine());
        return retyped;
    }

    private static int typeOf(Word word, Token token) {
        return switch (word.kind()) {
            case NAME -> InternalSinewLexer.RULE_ID;
            case UNIT -> InternalSinewLexer.RULE_UNIT;
            case STRAY, TOO_DEEP, TOO_LONG -> InternalSinewLexer.RULE_ANY_OTHER;
            default -> token.getType();
        };
    }

    @Override
    public String getSourceName() {
        return "Sinew";
    }
}
