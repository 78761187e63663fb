package org.sinew.spark;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Environment;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.run.ClusterException;

/** An installation of Spark. The user's goes before Sinew's own, since a driver must have its cluster's version. */
record SparkHome(Path folder) {
    static final String SETTING = "spark.home";

    private static final String CURE = "set SPARK_HOME to the folder that holds Spark's `jars`, in your cluster's"
            + " version; `pip install pyspark` installs one, and `find_spark_home.py` prints where";

    static SparkHome find(@Nullable String chosen) {
        Optional<Path> named = Optional.ofNullable(chosen)
                .or(() -> Environment.variable("SPARK_HOME"))
                .map(Path::of);
        SparkHome home = new SparkHome(
                named.orElseGet(() -> Folders.placeOf(SparkHome.class).resolveSibling("spark")));
        if (!Files.isDirectory(home.jars())) {
            throw new ClusterException(
                    named.isPresent() ? "there is no Spark in `" + home + "`" : "Spark is not installed", CURE);
        }
        return home;
    }

    private Path jars() {
        return folder.resolve("jars");
    }

    List<String> classPath() {
        return Stream.concat(
                        Stream.of(jars() + File.separator + "*"),
                        Stream.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")
                                .flatMap(name -> Environment.variable(name).stream()))
                .toList();
    }

    /** What {@code spark-submit} would read. */
    Map<String, String> defaults() {
        Path file = Environment.variable("SPARK_CONF_DIR")
                .map(Path::of)
                .orElse(folder.resolve("conf"))
                .resolve("spark-defaults.conf");
        return Files.exists(file) ? InputFile.of(file).readText(Settings::read) : Map.of();
    }

    /** The parts of Java that this version must be let into. */
    List<String> javaOptions() throws IOException {
        List<URL> launcher = new ArrayList<>();
        for (Path jar : Folders.entriesOf(jars())) {
            if (InputFile.of(jar).name().contains("spark-launcher")) {
                launcher.add(jar.toUri().toURL());
            }
        }
        try (URLClassLoader loader = new URLClassLoader(launcher.toArray(URL[]::new), null)) {
            Object options = loader.loadClass("org.apache.spark.launcher.JavaModuleOptions")
                    .getMethod("defaultModuleOptions")
                    .invoke(null);
            return List.of(options.toString().split(" ", -1));
        } catch (ReflectiveOperationException e) {
            throw new ClusterException("`" + this + "` does not hold a Spark for Java 17, such as 3.5 or 4", CURE);
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
