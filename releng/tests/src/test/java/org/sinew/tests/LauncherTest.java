package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a made-up checkout, with stand-ins for Java and Maven that only record their calls. */
class LauncherTest {
    private static final String JAVA = """
            case $* in
              -version) echo 'openjdk version "'"${RELEASE:-17}"'.0.1"' >&2 ;;
              --list-modules) echo jdk.compiler@17 ;;
              *DumpLoadedClassList*) ;;
              *Xshare:dump*) echo dumped >>dumps; [ -z "${BROKEN:-}" ] && echo classes >"${3#*=}" ;;
              *) printf '%s\\n' "$PWD" "$@"; exit 3 ;;
            esac
            """;
    private static final String MAVEN = """
            echo chatter
            echo "$*" >>builds
            [ -z "${BROKEN:-}" ] || { echo '[ERROR] a semicolon is missing'; exit 1; }
            mkdir -p bundles/org.sinew.cli/target
            cp pom.xml bundles/org.sinew.cli/target/sinew.jar
            case $* in *releng/product*)
              for part in plugins features configuration; do
                mkdir -p releng/product/target/products/macosx.aarch64/sinew/$part
              done ;;
              *org.sinew.spark*)
                mkdir -p bundles/org.sinew.spark/target releng/spark/target/spark/jars
                : >bundles/org.sinew.spark/target/sinew-spark.jar
            esac
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path tools;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void makeCheckout() throws Exception {
        checkout = folder.resolve("my checkout");
        for (String part : List.of(
                ".mvn",
                "dsl",
                "features",
                "releng/platform",
                "releng/product",
                "releng/spark",
                "examples/a/results",
                "bundles/a/src/test")) {
            Files.createDirectories(checkout.resolve(part));
        }
        Files.writeString(checkout.resolve("pom.xml"), "first");
        copyLauncher(checkout.resolve("releng/launcher"));
        Files.writeString(checkout.resolve("bundles/a/src/A.java"), "");
        Files.copy(Checkout.ROOT.resolve("sinew"), checkout.resolve("sinew"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/sinew"));
        tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool :
                "awk readlink dirname find cksum sort tr mkdir ln rm sed grep head tail cp mv ls xargs sleep cat date mktemp"
                        .split(" ")) {
            install(tool, "exec " + Checkout.onPath(tool) + " \"$@\"");
        }
        install("uname", "[ \"$1\" = -s ] && echo Darwin || echo arm64");
        install("java", JAVA);
        install("mvn", MAVEN);
        environment.put("PATH", tools.toString());
    }

    private static void copyLauncher(Path place) throws Exception {
        Invocation.of(new ProcessBuilder(
                        "cp", "-R", Checkout.ROOT.resolve("releng/launcher").toString(), place.toString()))
                .endsWith(0);
    }

    /** Makes the link lead to an installation with no checkout around it, and gives the folder of its archives. */
    private Path useInstallation() throws Exception {
        Path installation = folder.resolve("my sinew");
        copyLauncher(installation);
        Files.writeString(installation.resolve("lib/sinew.jar"), "");
        Files.delete(folder.resolve("link"));
        Files.createSymbolicLink(folder.resolve("link"), installation.resolve("bin/sinew"));
        environment.put("HOME", folder.resolve("my home").toString());
        return folder.resolve("my home/.cache/sinew/classes");
    }

    /** The class data archive that a launch gives to Java. */
    private Optional<Path> archiveOfALaunch() throws Exception {
        Invocation check = Invocation.of(launcher("check")).endsWith(3);
        assertThat(check.err()).isEmpty();
        return check.out()
                .lines()
                .filter(word -> word.startsWith("-XX:SharedArchiveFile="))
                .map(word -> Path.of(word.split("=", 2)[1]))
                .findFirst();
    }

    private void install(String tool, String script) throws IOException {
        Path file = Files.writeString(tools.resolve(tool), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private ProcessBuilder launcher(String command) {
        ProcessBuilder builder =
                new ProcessBuilder(folder.resolve("link").toString(), command, "a b.sinew").directory(tools.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    private int buildsAfterALaunch() throws Exception {
        return buildsAfter("check");
    }

    private int buildsAfter(String command) throws Exception {
        Invocation.of(launcher(command)).endsWith(3);
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void passesOnTheFolderTheArgumentsAndTheStatus() throws Exception {
        Invocation check = Invocation.of(launcher("check")).endsWith(3);
        assertThat(check.out().lines())
                .startsWith(tools.toRealPath().toString())
                .endsWith("check", "a b.sinew")
                .contains("-XX:TieredStopAtLevel=1");
        assertThat(check.err()).contains("building");
        Invocation run = Invocation.of(launcher("run"));
        assertThat(run.out()).doesNotContain("TieredStopAtLevel");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void onlyASetupThatSimulatesGetsTheOptimisingCompiler() throws Exception {
        ProcessBuilder run = launcher("run");
        run.command().set(2, "a b.xml");
        Files.writeString(tools.resolve("a b.xml"), "<OpenSimDocument><AnalyzeTool/></OpenSimDocument>");
        assertThat(Invocation.of(run).endsWith(3).out()).contains("-XX:TieredStopAtLevel=1");
        Files.writeString(tools.resolve("a b.xml"), "<OpenSimDocument><ForwardTool/></OpenSimDocument>");
        assertThat(Invocation.of(run).endsWith(3).out()).doesNotContain("TieredStopAtLevel");
    }

    @Test
    void buildsAgainOnlyWhenTheSourceChanged() throws Exception {
        assertThat(buildsAfterALaunch()).isEqualTo(1);
        Files.writeString(checkout.resolve("bundles/a/src/test/ATest.java"), "");
        assertThat(buildsAfterALaunch()).isEqualTo(1);
        Files.writeString(checkout.resolve("pom.xml"), "other");
        assertThat(buildsAfterALaunch()).isEqualTo(2);
        Files.delete(checkout.resolve("bundles/a/src/A.java"));
        assertThat(buildsAfterALaunch()).isEqualTo(3);
    }

    @Test
    void onlyNewBuildsAgainWhenAnExampleChanged() throws Exception {
        assertThat(buildsAfter("check")).isEqualTo(1);
        Files.writeString(checkout.resolve("examples/a/results/results.csv"), "");
        assertThat(buildsAfter("new")).isEqualTo(1);
        Files.writeString(checkout.resolve("examples/a/a.sinew"), "");
        assertThat(buildsAfter("run")).isEqualTo(1);
        assertThat(buildsAfter("new")).isEqualTo(2);
        assertThat(buildsAfter("new")).isEqualTo(2);
        assertThat(buildsAfter("run")).isEqualTo(2);
    }

    @Test
    void theWorkbenchIsBuiltWhenFirstWantedAndLiesAroundTheJar() throws Exception {
        assertThat(buildsAfter("check")).isEqualTo(1);
        assertThat(buildsAfter("ide")).isEqualTo(2);
        assertThat(buildsAfter("ide")).isEqualTo(2);
        assertThat(jarIn(Invocation.of(launcher("ide"))).resolveSibling("../plugins"))
                .isDirectory();
    }

    private static Path jarIn(Invocation launch) {
        return Path.of(launch.out()
                .lines()
                .filter(word -> word.endsWith(".jar"))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void sparkIsBuiltOnlyForARunThatNamesIt() throws Exception {
        buildsAfter("run");
        buildsAfter("ide");
        assertThat(checkout.resolve("builds")).content().doesNotContain("spark");
        ProcessBuilder run = launcher("run");
        run.command().add("--spark=local");
        Invocation.of(run).endsWith(3);
        Path jar = jarIn(Invocation.of(run));
        assertThat(buildsAfter("run")).isEqualTo(3);
        assertThat(jar.resolveSibling("sinew-spark.jar")).exists();
        assertThat(jar.resolveSibling("spark/jars")).isDirectory();
    }

    @Test
    void aCheckoutKeepsItsArchiveWithItsBuild() throws Exception {
        buildsAfterALaunch();
        assertThat(archiveOfALaunch().orElseThrow()).startsWith(checkout.resolve("target/launcher"));
    }

    @Test
    void anInstallationMakesOneArchiveForEachJarAndKeepsTheNewest() throws Exception {
        Path archives = useInstallation();
        Path first = archiveOfALaunch().orElseThrow();
        assertThat(first).hasParent(archives);
        assertThat(archiveOfALaunch()).contains(first);
        assertThat(tools.resolve("dumps")).content().hasLineCount(1);
        for (int second = 1; second <= 5; second++) {
            Files.setLastModifiedTime(folder.resolve("my sinew/lib/sinew.jar"), FileTime.fromMillis(1000L * second));
            assertThat(archiveOfALaunch().orElseThrow()).exists().isNotEqualTo(first);
        }
        try (Stream<Path> kept = Files.list(archives)) {
            assertThat(kept).as("four archives, each with its link").hasSize(8).doesNotContain(first);
        }
    }

    @Test
    void aLaunchDoesNotWaitForAnotherThatMakesTheArchiveAndOutlivesOneThatWasKilled() throws Exception {
        useInstallation();
        Path archive = archiveOfALaunch().orElseThrow();
        Files.delete(archive);
        Path work = Files.createDirectory(Path.of(archive + ".work"));
        assertThat(archiveOfALaunch()).isEmpty();
        assertThat(work).exists();
        Files.setLastModifiedTime(work, FileTime.fromMillis(0));
        assertThat(archiveOfALaunch()).contains(archive);
    }

    @Test
    void anInstallationRunsWithoutAnArchiveIfNoneCanBeMade() throws Exception {
        useInstallation();
        environment.put("BROKEN", "yes");
        assertThat(archiveOfALaunch()).isEmpty();
        assertThat(archiveOfALaunch()).isEmpty();
        assertThat(tools.resolve("dumps")).content().hasLineCount(1);
        environment.remove("HOME");
        assertThat(archiveOfALaunch()).isEmpty();
        environment.put("RELEASE", "11");
        assertThat(Invocation.of(launcher("check")).endsWith(1).err()).contains("older than Java 17");
    }

    @Test
    void launchesAtTheSameTimeShareOneBuildDespiteAStaleLock() throws Exception {
        Files.createSymbolicLink(
                Files.createDirectories(checkout.resolve("target/launcher")).resolve("lock"), Path.of("99999999"));
        assertThat(buildsAfterALaunch()).isEqualTo(1);
        Files.writeString(checkout.resolve("pom.xml"), "other");
        Process other = launcher("check").start();
        assertThat(buildsAfterALaunch()).isEqualTo(2);
        assertThat(other.waitFor()).isEqualTo(3);
        assertThat(buildsAfterALaunch()).isEqualTo(2);
    }

    @Test
    void saysWhatIsMissingOrBroken() throws Exception {
        environment.put("BROKEN", "yes");
        assertThat(Invocation.of(launcher("check")).endsWith(1).err()).contains("a semicolon is missing", "build.log");
        Files.delete(tools.resolve("mvn"));
        assertThat(Invocation.of(launcher("check")).endsWith(1).err()).contains("Maven was not found");
        environment.put("RELEASE", "11");
        assertThat(Invocation.of(launcher("check")).endsWith(1).err()).contains("older than Java 17");
        Files.delete(tools.resolve("java"));
        assertThat(Invocation.of(launcher("check")).endsWith(1).err()).contains("Java was not found");
    }
}
