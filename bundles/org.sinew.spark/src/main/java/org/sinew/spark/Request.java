package org.sinew.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinew.run.Job;

/** What an executor is asked. {@code modelIsFile} tells a model of the user's from one of the library. */
record Request(Job job, boolean modelIsFile) {
    static Request of(Job job) {
        return new Request(job, Files.isRegularFile(modelOf(job)));
    }

    static Path modelOf(Job job) {
        return job.study().model().source().file();
    }

    /** The working folder comes first, since no path can be read without it. */
    byte[] write(Wire wire) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(job.folder().getFileSystem().getPath("").toAbsolutePath().toString());
        out.write(wire.write(this));
        return bytes.toByteArray();
    }

    static String workingFolder(byte[] bytes) throws IOException {
        return new DataInputStream(new ByteArrayInputStream(bytes)).readUTF();
    }

    static Request read(byte[] bytes, Wire wire) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        in.readUTF();
        return wire.read(in.readAllBytes(), Request.class);
    }
}
