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
        RelayProcess relay = new RelayProcess(home, settings, log);
        try {
            relay.call(new byte[0], Map.of());
            return new SparkSolver(relay);
        } catch (Engines.TaskException e) {
            relay.close();
            throw new ClusterException(
                    "the executors of `" + master + "` cannot run Sinew: " + e.getMessage(),
                    "give them Java 17 or newer, and the version of Spark in `" + home + "`");
        } catch (RuntimeException e) {
            relay.close();
            throw e;
        }
    }
}
