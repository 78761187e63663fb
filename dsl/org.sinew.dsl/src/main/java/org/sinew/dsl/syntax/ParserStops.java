package org.sinew.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.sinew.config.diagnostic.Code;

/** Notes where the parser stopped and what it wanted. {@link SinewResource} puts the first stop into words. */
public class ParserStops extends SyntaxErrorMessageProvider {
    /** {@code wanted} is a keyword, a sign or a terminal's name; it is empty if there was a choice. */
    record Stop(int offset, String wanted) {
        static Stop of(SyntaxErrorMessage note) {
            String[] data = note.getIssueData();
            return data == null || data.length != 2
                    ? new Stop(Integer.MAX_VALUE, "")
                    : new Stop(Integer.parseInt(data[0]), data[1]);
        }
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException stop = context.getRecognitionException();
        int offset = stop != null && stop.token instanceof CommonToken token && token.getType() != Token.EOF
                ? token.getStartIndex()
                : Integer.MAX_VALUE;
        String wanted = stop instanceof MismatchedTokenException mismatch && mismatch.expecting > 0
                ? context.getTokenNames()[mismatch.expecting].replace("'", "")
                : "";
        return new SyntaxErrorMessage("syntax error", Code.SYNTAX.id(), new String[] {String.valueOf(offset), wanted});
    }
}
