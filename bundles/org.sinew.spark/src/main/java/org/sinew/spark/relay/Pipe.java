package org.sinew.spark.relay;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Optional;

/**
 * One end of the line between the command and the relay. Any thread may send, and one receives. It is a local socket,
 * since many of Java's options print to standard output.
 */
public final class Pipe {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Hides that it is a socket, for which the streams of Java 17 do not write while they wait to read. */
    private record Plain(SocketChannel socket) implements ByteChannel {
        @Override
        public int read(ByteBuffer bytes) throws IOException {
            return socket.read(bytes);
        }

        @Override
        public int write(ByteBuffer bytes) throws IOException {
            return socket.write(bytes);
        }

        @Override
        public boolean isOpen() {
            return socket.isOpen();
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }

    private final InputStream in;
    private final OutputStream out;

    public Pipe(SocketChannel socket) {
        in = new BufferedInputStream(Channels.newInputStream(new Plain(socket)), BUFFER_BYTES);
        out = new BufferedOutputStream(Channels.newOutputStream(new Plain(socket)), BUFFER_BYTES);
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

    /** Tells the other process to end. */
    public void close() throws IOException {
        in.close();
    }
}
