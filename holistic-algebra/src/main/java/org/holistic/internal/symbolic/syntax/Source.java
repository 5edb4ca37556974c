package org.holistic.internal.symbolic.syntax;

import org.holistic.InputException;

/** Text that a user typed, and the place where they typed it, such as {@code heat.toml:3: equation}. */
public record Source(String place, String text, Scope scope) {
    private static final int CONTEXT = 50;

    public Source(String place, String text) {
        this(place, text, Scope.PLAIN);
    }

    public InputException error(String message) {
        return new InputException(place + ": " + message);
    }

    /** An error that shows the text and points at a position in it, counted from 0. */
    public InputException error(int position, String message) {
        int from = Math.max(0, position - CONTEXT);
        String shown = text.substring(from, Math.min(text.length(), position + CONTEXT))
                .replaceAll("\\p{Cntrl}", " ");
        return new InputException(place + ", column " + (position + 1) + ": " + message + "\n  " + shown + "\n  "
                + " ".repeat(position - from) + "^");
    }
}
