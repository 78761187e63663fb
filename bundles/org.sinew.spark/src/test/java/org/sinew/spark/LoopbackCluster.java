package org.sinew.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A standalone master and workers of one core each, which listen only on the loopback address. */
final class LoopbackCluster implements AutoCloseable {
    static final String LEAN = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData";

    private static final Pattern STARTED = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+(?=\\s)");
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final String master;

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    LoopbackCluster(Path folder) throws IOException, InterruptedException {
        this.folder = Files.createDirectories(folder);
        Process process = start("master", "master.Master");
        long end = System.nanoTime() + PATIENCE.toNanos();
        Matcher address;
        while (!(address = STARTED.matcher(log("master"))).find()) {
            if (!process.isAlive() || System.nanoTime() > end) {
                close();
                throw new IOException("the master did not start:\n" + log("master"));
            }
            Thread.sleep(50);
        }
        master = address.group();
    }

    /** It registers some seconds later. */
    Process addWorker() throws IOException {
        String name = "worker-" + processes.size();
        return start(
                name,
                "worker.Worker",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                folder.resolve(name) + "",
                master);
    }

    private String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    private Process start(String name, String main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(LEAN.split(" ", -1)));
        command.addAll(List.of("-Xmx256m", "-Dspark.master.rest.enabled=false"));
        command.addAll(List.of("-cp", Outcome.SPARK.resolve("jars") + File.separator + "*"));
        command.addAll(
                List.of("org.apache.spark.deploy." + main, "--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().put("SPARK_HOME", Outcome.SPARK.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
        // As a service has it. Java then cannot open a file with an accent in its name.
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** Without warning, and with its executor, as when its machine fails. */
    static void kill(Process worker) {
        List<ProcessHandle> executors = worker.descendants().toList();
        worker.destroyForcibly();
        executors.forEach(ProcessHandle::destroyForcibly);
        worker.onExit().join();
    }

    @Override
    public void close() {
        processes.forEach(LoopbackCluster::kill);
    }
}
