package org.sinew.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;

/** Changes the text of a user's file and nothing else about it. */
public final class TextRewriter {
    private static final Pattern LINE_ENDING = Pattern.compile("\r\n?|\n");

    private TextRewriter() {}

    /** That of the first line, or a line feed if there is no second. */
    public static String lineEndingOf(String text) {
        Matcher ending = LINE_ENDING.matcher(text);
        return ending.find() ? ending.group() : "\n";
    }

    /**
     * Replaces the text of an existing file in one step, through symbolic links. The file keeps its encoding, byte
     * order mark, line endings and permissions, and is not touched if it would not change.
     *
     * @throws DiagnosticException if it cannot be done; the file is then as it was
     */
    public static void rewrite(Path file, String text) {
        InputFile input = InputFile.of(file);
        byte[] old = input.readBytes(InputStream::readAllBytes);
        String oldText = input.text();
        Charset charset = input.charset();
        // Reading drops the byte order mark, so that is what comes before the text.
        byte[] oldBody = oldText.getBytes(charset);
        int mark = old.length - oldBody.length;
        if (mark < 0 || !Arrays.equals(old, mark, old.length, oldBody, 0, oldBody.length)) {
            throw refusal(file, "it has bytes that are not " + charset + " text", "save it as UTF-8 first");
        }
        ByteBuffer body = encode(LINE_ENDING.matcher(text).replaceAll(lineEndingOf(oldText)), charset, file);
        byte[] bytes = ByteBuffer.allocate(mark + body.remaining())
                .put(old, 0, mark)
                .put(body)
                .array();
        if (!Arrays.equals(bytes, old)) {
            replace(file, bytes);
        }
    }

    private static ByteBuffer encode(String text, Charset charset, Path file) {
        try {
            return charset.newEncoder().encode(CharBuffer.wrap(text));
        } catch (CharacterCodingException e) {
            throw refusal(
                    file, "its encoding, " + charset + ", lacks a character of the new text", "save it as UTF-8 first");
        }
    }

    private static void replace(Path file, byte[] bytes) {
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw refusal(file, "it is read-only, or not an ordinary file", "make it writable, or work on a copy");
        }
        try {
            Path real = file.toRealPath();
            try (StagedFiles folder = new StagedFiles(real.resolveSibling(""))) {
                folder.stageChanged(String.valueOf(real.getFileName()), bytes);
                folder.commit();
            }
        } catch (IOException e) {
            throw refusal(file, InputFile.reason(e), "check that its folder may be written to and has room");
        }
    }

    private static DiagnosticException refusal(Path file, String reason, String help) {
        return new DiagnosticException(
                Code.CANNOT_WRITE,
                Source.ofLine(file, 1),
                "cannot rewrite `" + file.getFileName() + "`: " + reason,
                help);
    }
}
