package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.cli.Main;

class NewCommandTest {
    private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

    @TempDir
    Path folder;

    static List<String> examples() throws IOException {
        return namesIn(EXAMPLES).stream()
                .filter(name -> !name.equals("results"))
                .toList();
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** As a process, so that the templates of whoever runs the tests stay out. */
    private ProcessBuilder isolated(Object... arguments) {
        ProcessBuilder builder = Invocation.process("-Xshare:auto", arguments).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("SINEW_TEMPLATES", "XDG_CONFIG_HOME"));
        builder.environment().put("HOME", folder.toString());
        return builder;
    }

    @Test
    void listsEachExampleAsTheManualDoes() throws Exception {
        List<String[]> rows = Invocation.of(isolated("new", "--list"))
                .endsWith(0)
                .out()
                .lines()
                .map(line -> line.split("  +"))
                .toList();
        assertThat(rows).map(row -> row[0]).isEqualTo(examples());
        assertThat(Files.readString(Checkout.ROOT.resolve("docs/projects.md")))
                .contains(rows.stream()
                        .map(row -> "| `" + row[0] + "` | " + row[1] + " |")
                        .toList());
    }

    /** {@link ExamplesTest} solves them. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyProjectIsItsExampleWithAllThatItNeeds(String name) throws IOException {
        Path project = folder.resolve("deep/my project");
        assertThat(sinew("new", name, project).endsWith(0).out().lines())
                .endsWith("  cd '" + project + "'", "  sinew run " + name + ".sinew");
        assertThat(namesIn(folder)).containsExactly("deep");
        Path model = project.resolve(name + ".sinew");
        assertThat(model).hasSameBinaryContentAs(EXAMPLES.resolve(name).resolve(name + ".sinew"));
        Invocation check = sinew("check", model).endsWith(0);
        assertThat(check.err()).isEmpty();
        assertThat(check.out()).doesNotContain(" 0 studies");
    }

    @Test
    void readsTheTemplatesFromAJar() throws Exception {
        Path classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path jar = Files.isDirectory(classes) ? folder.resolve("a jar.jar") : classes;
        if (!jar.equals(classes)) {
            try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
                    Stream<Path> files = Files.walk(classes.resolve("org"))) {
                for (Path file : files.toList()) {
                    Files.copy(file, zip.getPath(classes.relativize(file).toString()));
                }
            }
        }
        ProcessBuilder builder = isolated("new", "mandible", "jaw");
        int classPath = builder.command().indexOf("-cp") + 1;
        builder.command()
                .set(classPath, jar + File.pathSeparator + builder.command().get(classPath));
        Invocation.of(builder).endsWith(0);
        assertThat(folder.resolve("jaw/trials/chewing.trc"))
                .hasSameBinaryContentAs(EXAMPLES.resolve("mandible/trials/chewing.trc"));
        assertThat(Files.isExecutable(folder.resolve("jaw/trials/chewing.trc"))).isFalse();
    }

    @Test
    void addsToAFolderButReplacesNothing() throws IOException {
        Path mine = write("lax-elbow.sinew", "mine");
        assertThat(sinew("new", "elbow", folder).endsWith(2).err()).contains("already has `lax-elbow.sinew`");
        assertThat(sinew("new", "elbow", mine).endsWith(2).err()).contains("is not a folder");
        assertThat(sinew("new", "elbow", mine.resolve("below")).endsWith(2).err())
                .contains("is not a folder");
        sinew("new", "skeleton", folder).endsWith(0);
        assertThat(namesIn(folder)).containsExactly("lax-elbow.sinew", "skeleton.sinew");
        assertThat(mine).hasContent("mine");
    }

    @Test
    void leavesNothingWhenAFileCannotBeCopied() throws IOException {
        Path template = write("lab/knee/a.sinew", "").getParent();
        Files.createSymbolicLink(template.resolve("femur.stl"), Path.of("gone.stl"));
        assertThat(sinew("new", "knee", folder.resolve("a/b"), "--from", template.getParent())
                        .endsWith(1)
                        .err())
                .contains("`femur.stl` does not exist");
        Files.createSymbolicLink(template.resolve("loop"), Path.of("."));
        assertThat(sinew("new", "knee", folder, "--from", template.getParent())
                        .endsWith(1)
                        .err())
                .contains("links to a folder that holds it");
        assertThat(namesIn(folder)).containsExactly("lab");
    }

    @Test
    void copiesAUsersTemplateWithoutItsResultsOrHistory() throws IOException {
        write("lab/knee/bones.sinew", "// Not this one.");
        Path model = write(
                "lab/knee/walk.sinew", "import \"a//b.sinew\"\n/**\n * Gait, e.g. at 1.2 m/s. More.\n */\nstudy s");
        assertThat(model.toFile().setReadOnly()).isTrue();
        for (String file : List.of("data/results/trial.trc", ".gitignore", "results/s/results.csv", ".git/HEAD")) {
            write("lab/knee/" + file, file);
        }
        Path lab = folder.resolve("lab");
        assertThat(sinew("new", "--list", "--from", lab).endsWith(0).out())
                .contains("  Gait, e.g. at 1.2 m/s. (" + lab.resolve("knee") + ")");
        Path project = folder.resolve("p");
        assertThat(sinew("new", "knee", project, "--from", lab).endsWith(0).out())
                .contains("4 files", "sinew run walk.sinew");
        assertThat(namesIn(project)).containsExactly(".gitignore", "bones.sinew", "data", "walk.sinew");
        assertThat(project.resolve("data/results/trial.trc")).hasContent("data/results/trial.trc");
        assertThat(project.resolve("walk.sinew")).isWritable();
    }

    @Test
    void nearerFoldersHideFartherOnes() throws Exception {
        write("option/a/m.sinew", "// option");
        write("first/a/m.sinew", "// hidden");
        write("first/b/m.sinew", "// first");
        write("second/b/m.sinew", "// hidden");
        write("second/c/m.sinew", "// second");
        write(".config/sinew/templates/c/m.sinew", "// hidden");
        write(".config/sinew/templates/elbow/m.sinew", "// personal");
        write("xdg/sinew/templates/elbow/m.sinew", "// moved");
        ProcessBuilder builder = isolated("new", "--list", "--from", "option");
        builder.environment().put("SINEW_TEMPLATES", String.join(File.pathSeparator, "first", "", "second"));
        assertThat(Invocation.of(builder).endsWith(0).out())
                .contains("option (", "first (", "second (", "personal (")
                .doesNotContain("hidden", "dumbbell");
        builder.environment().put("XDG_CONFIG_HOME", folder.resolve("xdg").toString());
        assertThat(Invocation.of(builder).endsWith(0).out()).contains("moved (").doesNotContain("personal (");
        builder.environment().put("SINEW_TEMPLATES", "third");
        assertThat(Invocation.of(builder).endsWith(2).err()).contains("SINEW_TEMPLATES names `third`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new                           | name a template
            new elbow                     | name a folder
            new elbo DIR                  | did you mean `elbow`?
            new examples/elbow DIR        | after --from
            new --list elbow              | takes no template
            new --list --from DIR/none    | is not a folder
            new --list --from DIR         | the folder above
            """)
    void explainsWrongUsage(String line, String message) throws IOException {
        Object[] words = Stream.of(line.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray();
        assertThat(sinew(words).endsWith(2).err()).contains(message);
        assertThat(namesIn(folder)).isEmpty();
    }
}
