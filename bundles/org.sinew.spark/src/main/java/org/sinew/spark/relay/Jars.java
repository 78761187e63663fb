package org.sinew.spark.relay;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends Sinew itself to the executors, so nothing need be installed there. */
final class Jars {
    private Jars() {}

    /**
     * Only this package goes on Spark's class path. The engine's goes as plain files, whose names are returned. They
     * are copies, since an executor may join after a rebuild has replaced the originals.
     */
    static List<String> ship(List<String> classPath, JavaSparkContext spark) throws IOException {
        // Spark removes this folder when it stops.
        Path folder = Files.createDirectory(Path.of(SparkFiles.getRootDirectory(), "outgoing"));
        spark.addJar(copy(ownPlace(), folder.resolve("sinew-relay.jar")));
        List<String> names = new ArrayList<>();
        for (String entry : classPath) {
            String name = "sinew-" + names.size() + ".jar";
            spark.addFile(copy(Path.of(entry), folder.resolve(name)));
            names.add(name);
        }
        return names;
    }

    private static Path ownPlace() throws IOException {
        try {
            return Path.of(Jars.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static String copy(Path classes, Path jar) throws IOException {
        if (Files.isDirectory(classes)) {
            pack(classes, jar);
        } else {
            Files.copy(classes, jar);
        }
        return jar.toUri().toString();
    }

    private static void pack(Path folder, Path jar) throws IOException {
        try (Stream<Path> files = Files.walk(folder);
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
    }
}
