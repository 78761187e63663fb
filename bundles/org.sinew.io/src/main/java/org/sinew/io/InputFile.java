package org.sinew.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.config.limits.Memory;

/** A file that the user supplied, and the place {@code namedAt} that asks for it. All text is decoded here. */
public record InputFile(Path path, Source namedAt) {

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Of a text, numbers or triangles take at least this share in memory. */
    private static final double KEPT_OF_TEXT = 0.25;

    private static final String SMALLER = "check that it is the right file, or export a part of it";

    /** Turns an open file into a value. */
    @FunctionalInterface
    public interface Parser<I, T> {
        T parse(I input) throws IOException;
    }

    /** A file that the user named directly. */
    public static InputFile of(Path path) {
        return new InputFile(path, Source.ofLine(path, 1));
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public boolean hasExtension(String extension) {
        return name().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    public Source line(int line) {
        return Source.ofLine(path, line);
    }

    /** A fault of the file as a whole. {@code problem} continues a sentence that starts with the file's name. */
    public DiagnosticException fault(String problem, String help) {
        return new DiagnosticException(Code.UNREADABLE_FILE, namedAt, "`" + name() + "` " + problem, help);
    }

    public DiagnosticException faultAt(int line, String message, String help) {
        return new DiagnosticException(Code.UNREADABLE_FILE, line(line), message, help);
    }

    /** A fault that points at the first {@code word} in the line. */
    public DiagnosticException faultAt(int line, String word, String message, String help) {
        int index = textOfLine(line).orElse("").indexOf(word);
        Source at = index < 0 ? line(line) : new Source(path, line, index + 1, word.length());
        return new DiagnosticException(Code.UNREADABLE_FILE, at, message, help);
    }

    /** Lines count from 1. */
    public Optional<String> textOfLine(int line) {
        return readText(in -> in.lines().skip(Math.max(0, line - 1)).findFirst());
    }

    /** Throws a {@link DiagnosticException} if the file has, or claims to have, more than the limit. */
    public void require(InputLimit limit, double count) {
        if (count > limit.most()) {
            throw limit.refusal(namedAt, shown(), SMALLER);
        }
    }

    /** Throws a {@link DiagnosticException} if Java has less memory than these bytes, which reading would take. */
    public void requireMemory(double bytes) {
        Memory.require(bytes, namedAt, shown());
    }

    /** Throws a {@link DiagnosticException} if it is too large for any reader. */
    public void requireRoom() {
        requireMemory(KEPT_OF_TEXT * size());
    }

    /** Runs a reader of this file, and blames the file if memory runs out. */
    public <T> T guarded(Supplier<T> reader) {
        return Memory.guard(namedAt, shown(), reader);
    }

    private String shown() {
        return "`" + name() + "`";
    }

    /** In bytes. Throws a {@link DiagnosticException} unless it is an ordinary file within the limit for its kind. */
    public long size() {
        BasicFileAttributes about;
        try {
            about = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (IOException e) {
            throw explain(e);
        }
        if (about.isDirectory()) {
            throw fault("is a folder, not a file", "name a file inside it");
        } else if (!about.isRegularFile()) {
            // Readers open a file more than once, and such a one may never end.
            throw fault("is a pipe or a device, not a file", "save its contents to a file, and name that");
        }
        require(sizeLimit(), (double) about.size());
        return about.size();
    }

    private InputLimit sizeLimit() {
        return switch (name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "sinew" -> InputLimit.MODEL_BYTES;
            case "osim", "xml" -> InputLimit.XML_BYTES;
            case "json" -> InputLimit.JSON_BYTES;
            case "stl", "obj", "ply", "vtp", "msh", "inp", "vtk", "vtu", "nii", "gz", "nrrd", "raw", "c3d" ->
                InputLimit.MESH_BYTES;
            default -> InputLimit.FILE_BYTES;
        };
    }

    /** All of it. Its reader will need at least {@code growth} times as much memory. */
    public byte[] bytes(double growth) {
        int size = wholeSize(growth);
        return guarded(() -> readBytes(in -> {
            byte[] bytes = new byte[size];
            int read = in.readNBytes(bytes, 0, size);
            return read == size ? bytes : Arrays.copyOf(bytes, read);
        }));
    }

    private int wholeSize(double growth) {
        double size = (double) size();
        require(InputLimit.MESH_BYTES, size);
        requireMemory(growth * size);
        return (int) size;
    }

    public <T> T readBytes(Parser<InputStream, T> parser) {
        size();
        try (InputStream in = Files.newInputStream(path)) {
            return parser.parse(in);
        } catch (IOException e) {
            throw explain(e);
        } catch (UncheckedIOException e) {
            throw explain(Objects.requireNonNull(e.getCause()));
        }
    }

    /** For a format of lines. Decodes UTF-8, UTF-16 or UTF-32, and failing those the Western code page of Windows. */
    public <T> T readText(Parser<BufferedReader, T> parser) {
        requireRoom();
        return decode(reader -> new ShortLines(reader, this), parser);
    }

    private <T> T decode(UnaryOperator<Reader> filter, Parser<BufferedReader, T> parser) {
        Charset charset = charset();
        return readBytes(in -> {
            BufferedReader text = new BufferedReader(filter.apply(new InputStreamReader(in, charset)));
            do {
                text.mark(1);
            } while (text.read() == BYTE_ORDER_MARK);
            text.reset();
            return parser.parse(text);
        });
    }

    /** All of it, however long its lines are. */
    public String text() {
        wholeSize(2);
        return guarded(() -> decode(reader -> reader, in -> {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        }));
    }

    /** The first lines, from which a reader tells the layout. */
    public List<String> head(int lines) {
        return readText(in -> {
            List<String> head = new ArrayList<>();
            long room = 2 * InputLimit.LINE.most();
            for (String line = in.readLine(); line != null && head.size() < lines && room > 0; line = in.readLine()) {
                head.add(line);
                room -= line.length();
            }
            return head;
        });
    }

    Charset charset() {
        return readBytes(opened -> Encodings.of(() -> Files.newInputStream(path)))
                .orElseThrow(
                        () -> fault("is not a text file", "export it as plain text from the program that made it"));
    }

    private DiagnosticException explain(IOException e) {
        if (e instanceof NoSuchFileException) {
            return new DiagnosticException(
                    Code.MISSING_FILE,
                    namedAt,
                    "the file `" + name() + "` does not exist" + Wording.suggestion(name(), neighbours()),
                    "correct the path; it was looked for as "
                            + path.toAbsolutePath().normalize());
        }
        return reason(e).contains("symbolic links")
                ? fault("is reached through symbolic links that go in a circle", "remove the link that leads back")
                : fault("cannot be read: " + reason(e), "check its path and its permissions");
    }

    /** Why the operating system refused, without the path that Java's messages repeat. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }

    private List<String> neighbours() {
        try (Stream<Path> files = Files.list(path.toAbsolutePath().resolveSibling(""))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
