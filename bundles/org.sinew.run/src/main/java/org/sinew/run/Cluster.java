package org.sinew.run;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Folders;

/** What the optional part for Spark provides. */
public interface Cluster {
    /**
     * Returns once an executor is ready. {@code log} gets the lines of the cluster's own log.
     *
     * @throws RequestException if the master or a setting is malformed
     * @throws ClusterException if the cluster cannot be used
     */
    Solver connect(String master, Map<String, String> settings, @Nullable Consumer<String> log) throws IOException;

    /** From the class path, or else from its jar beside Sinew's. */
    static Cluster spark() throws IOException {
        Path jar = Folders.placeOf(Cluster.class).resolveSibling("sinew-spark.jar");
        ClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Cluster.class.getClassLoader());
        return ServiceLoader.load(Cluster.class, loader)
                .findFirst()
                .orElseThrow(() -> new ClusterException(
                        "this Sinew lacks its part for Spark, `" + jar + "`",
                        "use the command-line archive, which has it, or `./sinew` in a checkout, which builds it"));
    }
}
