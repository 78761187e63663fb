package org.sinew.run;

/** A cluster cannot be used, whatever the job. The message and the help are for the user. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String help;

    public ClusterException(String message, String help) {
        super(message);
        this.help = help;
    }

    public String help() {
        return help;
    }
}
