package org.holistic;

/** Input that cannot be used. The message names the cause and its place, and is fit to show to a user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the failure with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
