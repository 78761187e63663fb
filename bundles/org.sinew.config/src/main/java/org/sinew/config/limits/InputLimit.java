package org.sinew.config.limits;

import java.util.Locale;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;

/** How large input may be. Each limit is far above real use, and has its row in {@code docs/limits.md}. */
public enum InputLimit {
    MODEL_BYTES(10_000_000, "bytes", "a `.sinew` file"),
    XML_BYTES(200_000_000, "bytes", "an OpenSim file"),
    JSON_BYTES(200_000_000, "bytes", "a JSON file"),
    MESH_BYTES(2_000_000_000, "bytes", "a mesh, an image or a C3D file"),
    FILE_BYTES(10_000_000_000L, "bytes", "any other file"),
    LINE(10_000_000, "characters", "a line of a table or a mesh"),
    WORD(10_000, "characters", "a word or a heading"),
    WORDS(500_000, "words, signs and comments", "a model's text"),
    XML_ELEMENTS(1_000_000, "elements", "an OpenSim file with all that it includes"),

    BRACKETS(40, "levels", "brackets or blocks"),
    CHAIN(250, "steps", "a chain of operators or of `else if`"),
    DEFINITIONS(400, "steps", "a chain of definitions"),
    FORMULA_DEPTH(300, "levels", "a formula"),
    INSTANCES(50, "levels", "instances inside instances"),
    BASES(100, "models", "all that a model extends"),
    INCLUDED_FILES(200, "files", "all that a file imports or includes"),
    OFFSETS(100, "frames", "a chain of OpenSim's offset frames"),
    XML_DEPTH(100, "levels", "XML"),
    JSON_DEPTH(1000, "levels", "JSON"),

    PARTS(100_000, "parts and turns of loops", "a model"),
    LIST(100_000, "entries", "a list from `steps` or `files`"),
    FORMULA_TERMS(10_000, "terms", "a formula"),
    VALUES(4_000_000, "entries and terms", "all the lists and formulas of a model"),
    RUNS(100_000, "runs", "a sweep"),
    MODES(500, "modes", "an elastic body"),
    TRIANGLES(20_000_000, "triangles", "a surface"),
    CORNERS(2000, "corners", "a face"),
    VOXELS(1_500_000_000, "voxels", "an image"),
    UNPACKED_BYTES(2_000_000_000, "bytes", "compressed data once it is unpacked"),

    FRAMES(10_000_000, "frames", "a study or a trial"),
    COLUMNS(200_000, "columns", "a table"),
    RESULT_CELLS(2_000_000_000, "numbers", "the results of a study");

    private final long most;
    private final String unit;
    private final String holder;

    InputLimit(long most, String unit, String holder) {
        this.most = most;
        this.unit = unit;
        this.holder = holder;
    }

    public long most() {
        return most;
    }

    /** {@code 500 modes}. */
    public String amount() {
        return String.format(Locale.ROOT, "%,d %s", most, unit);
    }

    /** What it is the limit for: {@code an elastic body}. */
    public String holder() {
        return holder;
    }

    /** The message for a {@code subject} that is beyond the limit. */
    public String exceededBy(String subject) {
        return subject + " has more than " + amount() + ", the limit for " + holder;
    }

    public DiagnosticException refusal(Source at, String subject, String cure) {
        return new DiagnosticException(Code.TOO_LARGE, at, exceededBy(subject), cure);
    }

    /** Throws a {@link DiagnosticException} if the count is beyond the limit. */
    public void check(double count, Source at, String subject, String cure) {
        if (count > most) {
            throw refusal(at, subject, cure);
        }
    }
}
