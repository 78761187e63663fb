package org.sinew.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One page of the manual, as far as its tests read Markdown. */
record ManualPage(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\\n(.*?)^```$");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");

    /** {@code mark} is the word after the language, if any. */
    record Block(String language, String mark, String text) {}

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(of(Checkout.ROOT.resolve("README.md"))));
        for (Path file : Trees.filesIn(Checkout.ROOT.resolve("docs"))) {
            if (file.toString().endsWith(".md")) {
                pages.add(of(file));
            }
        }
        return pages;
    }

    static ManualPage of(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file));
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(block.group(1), block.group(2), block.group(3)))
                .toList();
    }

    List<String> links() {
        return LINK.matcher(prose().replaceAll("`[^`\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    /** As GitHub makes them from the headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d_\\- ]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return name();
    }
}
