package org.sinew.io;

import java.io.IOException;
import java.io.Reader;
import org.sinew.config.limits.InputLimit;

/** Refuses a line that is beyond the limit, before anything has to hold it. */
final class ShortLines extends Reader {
    private final Reader in;
    private final InputFile file;
    private int line = 1;
    private int column;
    private char last;

    ShortLines(Reader in, InputFile file) {
        this.in = in;
        this.file = file;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        long longest = InputLimit.LINE.most();
        for (int i = offset; i < offset + count; i++) {
            char character = buffer[i];
            if (character == '\r' || character == '\n') {
                line += character == '\n' && last == '\r' ? 0 : 1;
                column = 0;
            } else if (++column > longest) {
                throw InputLimit.LINE.refusal(
                        file.line(line),
                        "this line",
                        "check that it is the right file, and that it has its line breaks");
            }
            last = character;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
