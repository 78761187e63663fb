package org.sinew.spark.relay;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Optional;

/** One end of the relay's standard input and output. Any thread may send, and one receives. */
public final class Pipe {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;

    public Pipe(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in, BUFFER_BYTES);
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    }

    /** Does nothing if the other process has ended, which the thread that receives finds out. */
    public synchronized void send(Message message) {
        try {
            // A stream of its own, since a stream keeps every object that it has seen.
            ObjectOutputStream objects = new ObjectOutputStream(out);
            objects.writeObject(message);
            objects.flush();
        } catch (IOException ended) {
            // See above.
        }
    }

    /** Empty once the other process has ended. */
    public Optional<Message> receive() {
        try {
            return Optional.of((Message) new ObjectInputStream(in).readObject());
        } catch (IOException | ClassNotFoundException ended) {
            return Optional.empty();
        }
    }
}
