package org.sinew.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Environment;
import org.sinew.io.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ide", mixinStandardHelpOptions = true, description = "Open the workbench.")
final class IdeCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "The folder to work in, or a model in it.")
    @Nullable
    Path given;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description =
                    "Keep the layout, launches and history here (default: one place for each FOLDER, in your home).")
    @Nullable
    Path workspace;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Path> opened = opened();
        Path state = workspace == null ? workspaceFor(opened) : workspace.toAbsolutePath();
        WorkbenchProcess workbench = new WorkbenchProcess(state, opened);
        if (System.getProperty("os.name").startsWith("Linux")
                && Environment.variable("DISPLAY")
                        .or(() -> Environment.variable("WAYLAND_DISPLAY"))
                        .isEmpty()) {
            throw UsageException.of(
                    "there is no display to open the workbench on",
                    "start it from a desktop, or with `ssh -X`; `sinew check` and `sinew run` need none");
        }
        return workbench.run() == 0 ? ExitStatus.DONE.code : ExitStatus.FAULT.code;
    }

    private Optional<Path> opened() throws IOException {
        if (given == null) {
            return Optional.empty();
        }
        if (!Files.exists(given)) {
            throw UsageException.of("`" + given + "` does not exist", "make the folder first, or name none");
        }
        if (!Files.isDirectory(given) && !InputFile.of(given).hasExtension("sinew")) {
            throw UsageException.of("`" + given + "` is neither a folder nor a model", "name the folder that it is in");
        }
        return Optional.of(given.toRealPath());
    }

    /** A workspace serves one process, so each folder has its own, and two folders can be open at once. */
    private static Path workspaceFor(Optional<Path> opened) {
        String name = opened.map(path -> Files.isDirectory(path) ? path : path.resolveSibling(""))
                .map(folder -> folder.getFileName() + "-"
                        + java.util
                                .UUID
                                .nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                                .toString()
                                .substring(0, 8))
                .orElse("default");
        return Environment.userFolder("XDG_DATA_HOME", ".local/share")
                .resolve("workspaces")
                .resolve(name);
    }
}
