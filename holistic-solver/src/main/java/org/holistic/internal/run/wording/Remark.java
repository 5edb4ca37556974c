package org.holistic.internal.run.wording;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Something that a user should know, in two parts.
 *
 * @param advice what to do; empty if there is nothing to say
 */
public record Remark(String observation, String advice) {
    public String text() {
        return advice.isEmpty() ? observation : observation + " " + advice;
    }

    /** The observation as the start of a paragraph. It may open with a key or a name, whose case matters. */
    public String opening() {
        return Pattern.compile("^[a-z](?=[a-z]* )")
                .matcher(observation)
                .replaceFirst(letter -> letter.group().toUpperCase(Locale.ROOT));
    }

    /** The same, as said of a named thing. */
    Remark about(String name) {
        return new Remark(name + ": " + observation, advice);
    }
}
