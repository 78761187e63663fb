package org.sinew.spark.relay;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What the command and the relay tell each other. Both are of one build. */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
public sealed interface Message extends Serializable {
    /** The command's first. The executors load the class {@code engine} from a copy of {@code classPath}. */
    record Start(Map<String, String> settings, List<String> classPath, String engine) implements Message {}

    /** {@code files} gives, by SHA-256, the path of each file that the engine may ask for. */
    record Task(long id, byte[] request, Map<String, String> files) implements Message {}

    /** How many the executors have now. The first tells that the master has answered. */
    record Cores(int count) implements Message {}

    record Done(long id, byte[] reply) implements Message {}

    /** This task cannot be done, though others may. */
    record Failed(long id, String reason) implements Message {}

    /** No more can be done. */
    record Ended(String reason) implements Message {}
}
