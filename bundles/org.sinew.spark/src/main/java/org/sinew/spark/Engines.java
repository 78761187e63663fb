package org.sinew.spark;

import java.util.Map;

/** The engines of a cluster, as the command sees them. */
interface Engines extends AutoCloseable {
    /** Spark gave up on one request. */
    final class TaskException extends Exception {
        private static final long serialVersionUID = 1;

        TaskException(String reason) {
            super(reason);
        }
    }

    /** How many there are now. */
    int cores();

    /** Has an {@link Engine} answer. {@code files} gives the path of each digest that the request names. */
    byte[] call(byte[] request, Map<String, String> files) throws TaskException;

    @Override
    void close();
}
