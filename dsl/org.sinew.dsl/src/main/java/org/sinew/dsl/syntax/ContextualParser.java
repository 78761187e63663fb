package org.sinew.dsl.syntax;

import com.google.inject.Inject;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.sinew.dsl.parser.antlr.SinewParser;

/** The generated parser, fed with {@link ContextualTokens}. */
public class ContextualParser extends SinewParser {
    @Inject
    private Vocabulary vocabulary;

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new ContextualTokens(stream, vocabulary);
    }

    /** A stretch of text cannot be parsed alone, because its tokens depend on what stands before it. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
