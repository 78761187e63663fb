package org.sinew.run;

/** A request for something that its file does not have, such as a study or a parameter. The message is for the user. */
public final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RequestException(String message) {
        super(message);
    }
}
