package org.sinew.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sinew.io.Environment;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;

/** Starts the Eclipse product in a Java of its own, since SWT and OSGi want options that a command does not. */
final class WorkbenchProcess {
    private final Path workspace;
    private final Optional<Path> opened;
    private final Path product;

    WorkbenchProcess(Path workspace, Optional<Path> opened) {
        this.workspace = workspace;
        this.opened = opened;
        // In a product, this program is lib/sinew.jar.
        product = Folders.placeOf(WorkbenchProcess.class).resolveSibling("..").normalize();
        if (!Files.isRegularFile(product.resolve("configuration/config.ini"))) {
            throw UsageException.of(
                    "this copy of Sinew has no workbench",
                    "install the sinew-workbench archive for your system, which has this command too; see docs/installing.md");
        }
    }

    int run() throws IOException, InterruptedException {
        List<String> command;
        try {
            requireFreeWorkspace();
            command = command();
        } catch (IOException e) {
            throw UsageException.of(
                    "`" + workspace + "` cannot be written: " + InputFile.reason(e),
                    "name another place with --workspace");
        }
        Process process = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    private void requireFreeWorkspace() throws IOException {
        Path lock = Files.createDirectories(workspace.resolve(".metadata")).resolve(".lock");
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                throw UsageException.of(
                        "the workbench is open already"
                                + opened.map(path -> " on `" + path + "`").orElse(""),
                        "use its window, or start a second one with another --workspace");
            }
        }
    }

    private List<String> command() throws IOException {
        // The optimising compiler would double the time to start, and models are solved in other processes.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xms256m",
                "-XX:MaxGCPauseMillis=30",
                "-Djava.awt.headless=true",
                "-Dsinew.command=" + Folders.placeOf(WorkbenchProcess.class)));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Sinew"));
        }
        opened.ifPresent(path -> command.add("-Dsinew.open=" + path));
        Optional.ofNullable(System.getProperty("sinew.archive"))
                .ifPresent(archive -> command.add("-Dsinew.archive=" + archive));
        command.addAll(Environment.javaOptions());
        Path configuration = workspace.resolve(".metadata/configuration");
        command.addAll(List.of("-jar", launcher().toString(), "-nosplash", "-name", "Sinew"));
        command.addAll(List.of(
                "-install",
                product.toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                workspace.toString()));
        if (!wasUsedByThisBuild(configuration)) {
            command.add("-clean");
        }
        return command;
    }

    private Path launcher() throws IOException {
        try (DirectoryStream<Path> found =
                Files.newDirectoryStream(product.resolve("plugins"), "org.eclipse.equinox.launcher_*")) {
            return found.iterator().next();
        }
    }

    /** OSGi caches its bundles there, and would not notice that another build has changed them. */
    private boolean wasUsedByThisBuild(Path configuration) throws IOException {
        Path stamp = Files.createDirectories(configuration).resolve("build.txt");
        String build = product + " " + Files.getLastModifiedTime(product.resolve("configuration/config.ini"));
        boolean same = Files.exists(stamp) && Files.readString(stamp).equals(build);
        Files.writeString(stamp, build);
        return same;
    }
}
