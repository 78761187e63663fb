package org.example;

import java.nio.file.Path;
import org.sinew.api.Options;
import org.sinew.api.Sinew;

/** Runs one study. The arguments are the model, the study and the folder for its results. */
public final class Client {
    private Client() {}

    public static void main(String[] arguments) {
        Options options = Options.defaults().studies(arguments[1]).out(Path.of(arguments[2]));
        int frames = Sinew.run(Path.of(arguments[0]), options)
                .get(arguments[1])
                .table()
                .rows();
        System.out.println(frames + " frames with Sinew " + Sinew.version());
    }
}
