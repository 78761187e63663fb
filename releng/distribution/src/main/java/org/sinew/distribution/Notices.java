package org.sinew.distribution;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the libraries of a package with their licences, and copies the legal texts out of their jars. */
public final class Notices {
    private static final String HEADING = """
            Third-party notices

            This package holds the libraries below, each under its own licence. None of these is a licence for Sinew.
            The folders under licenses/ have the licence texts and notices that the libraries came with.
            The source of a library is to be had at its address, or from a Maven repository by the name given.
            """;
    private static final Pattern LEGAL_TEXT = Pattern.compile(
            "(?i)(?!.*\\.(class|java)$)((.*[/_.-])?(licen[cs]e|notice|copying)[^/]*|about\\.html|about_files/.*[^/])");

    private Notices() {}

    /** The arguments are the folder to write to, and files that hold class paths. */
    public static void main(String[] arguments) throws IOException {
        List<String> classPaths = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            classPaths.add(Files.readString(Path.of(arguments[i])));
        }
        write(String.join(File.pathSeparator, classPaths), Path.of(arguments[0]));
    }

    /** Fails for a library that neither names a licence nor brings a text. */
    static void write(String classPath, Path folder) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        for (String element : classPath.split(File.pathSeparator, -1)) {
            Path jar = Path.of(element);
            if (!Files.isDirectory(jar) && !String.valueOf(jar.getFileName()).startsWith("org.sinew.")) {
                Library library = Library.of(jar);
                String texts = "licenses/" + library.coordinates().replace(':', '_');
                copyLegalTexts(jar, folder.resolve(texts));
                boolean hasTexts = Files.isDirectory(folder.resolve(texts));
                if (library.licences().isEmpty() && !hasTexts) {
                    throw new IOException(
                            "the licence of " + library.coordinates() + " is not known; add it in Library");
                }
                StringBuilder entry = new StringBuilder("\n" + library.coordinates() + "\n");
                library.home().ifPresent(home -> entry.append("  address: " + home + "\n"));
                library.licences().forEach(licence -> entry.append("  licence: " + licence + "\n"));
                entries.put(library.coordinates(), entry + (hasTexts ? "  texts:   " + texts + "\n" : ""));
            }
        }
        Files.writeString(
                Files.createDirectories(folder).resolve("THIRD-PARTY-NOTICES.txt"),
                HEADING + String.join("", entries.values()));
    }

    private static void copyLegalTexts(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_TEXT.matcher(entry.getName()).matches()) {
                    String name = entry.getName().replaceFirst("^META-INF/", "").replace('/', '_');
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(
                                text,
                                Files.createDirectories(folder).resolve(name),
                                StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
