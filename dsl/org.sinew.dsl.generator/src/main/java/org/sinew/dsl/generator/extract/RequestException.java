package org.sinew.dsl.generator.extract;

/** The request does not fit the model. The message is for the user, and says what to do. */
public final class RequestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RequestException(String message) {
        super(message);
    }
}
