package org.sinew.opensim.xml;

import org.sinew.config.Source;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;

/** Counts what a document grows to through the files that it includes and the defaults that it repeats. */
final class Allowance {
    /** The text, its lines and the parser's copies are held at once. */
    private static final int COPIES = 4;

    private int included = -1;
    private int elements;

    void takeFile(InputFile file) {
        InputLimit.INCLUDED_FILES.check(
                ++included,
                file.namedAt(),
                "the document",
                "remove `file` attributes that lead back, or join the files");
        file.requireMemory((double) COPIES * file.size());
    }

    void takeElements(int count, Source at) {
        elements += count;
        InputLimit.XML_ELEMENTS.check(
                elements, at, "the document", "check that it is the right file, and remove what is not needed");
    }
}
