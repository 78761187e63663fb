package org.sinew.spark;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.run.Cluster;
import org.sinew.run.ClusterException;
import org.sinew.run.Solver;

/** Connects to Spark. */
public final class SparkCluster implements Cluster {
    @Override
    public Solver connect(String address, Map<String, String> chosen, @Nullable Consumer<String> log)
            throws IOException {
        Master master = Master.of(address);
        SparkHome home = SparkHome.find(chosen.get(SparkHome.SETTING));
        Settings settings = new Settings(master, home.defaults(), chosen);
        master.requireListening();
        Engines engines = new RemoteEngines(home, settings, log);
        try {
            engines.call(new byte[0], Map.of());
            return new SparkSolver(engines);
        } catch (Engines.TaskException e) {
            engines.close();
            throw new ClusterException(
                    "the executors of `" + master + "` cannot run Sinew: " + e.getMessage(),
                    "give them Java 17 or newer, and the version of Spark in `" + home + "`");
        } catch (RuntimeException e) {
            engines.close();
            throw e;
        }
    }
}
