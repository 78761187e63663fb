package org.sinew.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between two tokens: comments, with a stretch of space before each and after the last. */
final class Gap {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

    /** White space as the author wrote it, perhaps none, and the number of line breaks that it is to have. */
    static final class Space {
        final int offset;
        final String written;
        int breaks;

        Space(int offset, String written) {
            this.offset = offset;
            this.written = written;
            this.breaks = (int) LINE_BREAK.matcher(written).results().limit(2).count();
        }

        int end() {
            return offset + written.length();
        }
    }

    final List<Space> spaces = new ArrayList<>();
    final List<Comment> comments = new ArrayList<>();

    boolean isBroken() {
        for (Space space : spaces) {
            if (space.breaks > 0) {
                return true;
            }
        }
        return false;
    }

    boolean spansLines() {
        return isBroken() || comments.stream().anyMatch(Comment::spansLines);
    }

    boolean wasEmpty() {
        return comments.isEmpty() && spaces.get(0).written.isEmpty();
    }

    /** A comment stays on the line before, unless it documents what follows. */
    void breakLine() {
        if (!isBroken()) {
            int staying = (int)
                    comments.stream().takeWhile(comment -> !comment.documents()).count();
            spaces.get(staying).breaks = 1;
        }
    }

    /** Comments keep the lines that the author gave them. */
    void join() {
        if (comments.isEmpty()) {
            spaces.get(0).breaks = 0;
        }
    }

    void startWithoutBlankLine() {
        spaces.stream().filter(space -> space.breaks > 0).findFirst().ifPresent(space -> space.breaks = 1);
    }

    void endWithOneBreak() {
        spaces.get(comments.size()).breaks = 1;
    }

    /** Of the comments that share the next token's line, each with a space. */
    int widthOfComments() {
        int width = 0;
        for (int i = comments.size(); i > 0 && spaces.get(i).breaks == 0; i--) {
            width += comments.get(i - 1).width() + 1;
        }
        return width;
    }
}
