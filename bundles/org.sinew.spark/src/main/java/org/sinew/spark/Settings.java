package org.sinew.spark;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.io.Environment;
import org.sinew.run.RequestException;

/** Spark's settings: Sinew's defaults, then the installation's, then the user's. */
final class Settings {
    static final String TIMEOUT = "spark.sinew.timeout";

    private static final String MEMORY = "spark.driver.memory";
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern TIME = Pattern.compile("([1-9]\\d{0,5})(s|min|h)");
    private static final Pattern SIZE = Pattern.compile("(?i)([1-9]\\d{0,8}[mgt])b?");
    private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    final Master master;

    /** How long to do without an answer from the master, or without any executor. */
    final Duration timeout;

    private final Map<String, String> values = new HashMap<>();

    Settings(Master master, Map<String, String> installed, Map<String, String> chosen) throws IOException {
        this.master = master;
        for (String key : chosen.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new RequestException("`" + key + "` is not a setting of Spark; those start with `spark.`");
            }
        }
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Settings.class.getResourceAsStream("defaults.properties")),
                StandardCharsets.UTF_8)) {
            values.putAll(read(in));
        }
        if (master.isOnLoopback()) {
            values.put("spark.driver.host", LOOPBACK);
        }
        if (!master.isLocal()) {
            values.put(MEMORY, "1g");
        }
        values.putAll(installed);
        values.putAll(chosen);
        values.put("spark.master", master.address());
        Matcher time = require(TIMEOUT, TIME, "a time such as 90s, 10min or 2h");
        long count = Long.parseLong(time.group(1));
        timeout = switch (time.group(2)) {
            case "h" -> Duration.ofHours(count);
            case "min" -> Duration.ofMinutes(count);
            default -> Duration.ofSeconds(count);
        };
    }

    static Map<String, String> read(Reader in) throws IOException {
        Properties properties = new Properties();
        try {
            properties.load(in);
        } catch (IllegalArgumentException badEscape) {
            throw new IOException(badEscape.getMessage(), badEscape);
        }
        Map<String, String> read = new HashMap<>();
        properties.forEach(
                (key, value) -> read.put(key.toString(), value.toString().strip()));
        return read;
    }

    Map<String, String> values() {
        return values;
    }

    /** Those settings that {@code spark-submit} would turn into options of the driver's Java. */
    List<String> driverOptions() {
        List<String> options = new ArrayList<>(Environment.javaOptions());
        if (values.containsKey(MEMORY)) {
            options.add(
                    "-Xmx" + require(MEMORY, SIZE, "a size such as 800m or 4g").group(1));
        }
        SPACE.splitAsStream(values.getOrDefault("spark.driver.extraJavaOptions", ""))
                .filter(word -> !word.isEmpty())
                .forEach(options::add);
        // Java's default collector starts a marking cycle for nearly every result, since each is one large array.
        if (options.stream().noneMatch(COLLECTOR.asMatchPredicate())) {
            options.add(0, "-XX:+UseSerialGC");
        }
        return options;
    }

    private Matcher require(String key, Pattern form, String wanted) {
        Matcher value = form.matcher(values.getOrDefault(key, ""));
        if (!value.matches()) {
            throw new RequestException("`" + key + "` must be " + wanted + ", not `" + values.get(key) + "`");
        }
        return value;
    }
}
