package org.sinew.spark.relay;

import java.io.Serializable;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/** What an executor runs. The engine has a class loader that sees nothing of Spark, so only Java's types pass. */
final class EngineCall extends AbstractFunction2<TaskContext, Iterator<byte[]>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1;

    /** From a request, and the contents of files by their digests, to a reply. An executor serves one command. */
    private static @Nullable BiFunction<byte[], Function<String, byte[]>, byte[]> loaded;

    private final List<String> jars;
    private final String engine;
    private final Map<String, Broadcast<byte[]>> files;

    EngineCall(List<String> jars, String engine, Map<String, Broadcast<byte[]>> files) {
        this.jars = jars;
        this.engine = engine;
        this.files = files;
    }

    @Override
    public byte[] apply(TaskContext context, Iterator<byte[]> requests) {
        return load(jars, engine)
                .apply(
                        requests.next(),
                        digest -> Objects.requireNonNull(files.get(digest)).value());
    }

    @SuppressWarnings("unchecked")
    private static synchronized BiFunction<byte[], Function<String, byte[]>, byte[]> load(
            List<String> jars, String engine) {
        if (loaded == null) {
            try {
                URL[] places = new URL[jars.size()];
                for (int i = 0; i < places.length; i++) {
                    places[i] = Path.of(SparkFiles.get(jars.get(i))).toUri().toURL();
                }
                loaded = (BiFunction<byte[], Function<String, byte[]>, byte[]>)
                        new URLClassLoader(places, ClassLoader.getPlatformClassLoader())
                                .loadClass(engine)
                                .getConstructor()
                                .newInstance();
            } catch (MalformedURLException | ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return loaded;
    }
}
