package org.sinew.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the POM of a jar says of it, or inherits. */
record Library(String coordinates, Optional<String> home, List<String> licences) {
    /** For those whose POMs name none; from the headers of their sources. */
    private static final Map<String, List<String>> UNDECLARED_LICENCES =
            Map.of("org.antlr:antlr-runtime:3.2", List.of("BSD-3-Clause, Copyright (c) 2005-2008 Terence Parr"));

    /** The jar lies in a Maven repository, at GROUP/ARTIFACT/VERSION, with its POM beside it. */
    static Library of(Path jar) throws IOException {
        Path folder = jar.resolveSibling("");
        Pom pom = Pom.in(folder);
        Path repository = folder.resolve("../".repeat(pom.group().split("\\.", -1).length + 2))
                .normalize();
        List<Pom> lineage = new ArrayList<>(List.of(pom));
        for (int i = 0; i < lineage.size(); i++) {
            Optional<String> parent = lineage.get(i).parentFolder();
            if (parent.isPresent()) {
                lineage.add(Pom.in(repository.resolve(parent.get())));
            }
        }
        String coordinates = pom.group() + ":" + folder.resolveSibling("").getFileName() + ":" + folder.getFileName();
        return new Library(
                coordinates,
                lineage.stream().flatMap(ancestor -> ancestor.home().stream()).findFirst(),
                lineage.stream()
                        .map(Pom::licences)
                        .filter(licences -> !licences.isEmpty())
                        .findFirst()
                        .orElse(UNDECLARED_LICENCES.getOrDefault(coordinates, List.of())));
    }
}
