package org.sinew.distribution;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.sinew.cli.Main;

/**
 * Writes {@code sinew}, the folder that the command's archive holds. The arguments are the checkout and the build
 * folder. This module depends on what is shipped and nothing else, so its class path names the libraries.
 */
public final class Installation {
    private Installation() {}

    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        Path folder = Path.of(arguments[1], "sinew");
        FileTrees.delete(folder);
        FileTrees.copy(checkout.resolve("releng/launcher"), folder, Installation::isSource);
        Files.copy(checkout.resolve("bundles/org.sinew.cli/target/sinew.jar"), folder.resolve("lib/sinew.jar"));
        Files.copy(
                checkout.resolve("bundles/org.sinew.spark/target/sinew-spark.jar"),
                folder.resolve("lib/sinew-spark.jar"));
        Files.copy(checkout.resolve("README.md"), folder.resolve("README.md"));
        for (String part : List.of("docs", "examples")) {
            FileTrees.copy(checkout.resolve(part), folder.resolve(part), Installation::isSource);
        }
        Files.writeString(
                Files.createDirectories(folder.resolve("share/bash-completion/completions"))
                        .resolve("sinew"),
                completion());
        String classPath = System.getProperty("java.class.path");
        Notices.write(classPath, folder);
        // The workbench's notices add to these.
        Files.writeString(Path.of(arguments[1], "shipped.classpath"), classPath);
    }

    /** Not what running or editing a file left beside it. */
    private static boolean isSource(Path file) {
        return StreamSupport.stream(file.spliterator(), false)
                .noneMatch(name -> name.toString().matches("results|\\..*|.*~"));
    }

    private static String completion() throws IOException {
        StringWriter script = new StringWriter();
        StringWriter errors = new StringWriter();
        if (Main.execute(new PrintWriter(script), new PrintWriter(errors), "completion") != 0) {
            throw new IOException(errors.toString());
        }
        return script.toString();
    }
}
