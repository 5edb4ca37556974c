package org.holistic.internal.run.wording;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A warning or a sentence of the verdict, in two parts. Runs store only the whole text, so the advice is known by the
 * words that it opens with.
 *
 * @param advice what to do; empty if the text does not say
 */
public record Remark(String observation, String advice) {
    /** Opens the advice of a warning that only informs. */
    static final String NO_ACTION = "No action is needed";

    private static final Pattern ADVICE =
            Pattern.compile("(?<=\\.) (?=(" + NO_ACTION + "|Check|If|Leave|Lower|Make|Raise|Remove|Set|Take|To)\\b)");

    /** Warnings on a compared closure open with its name and a colon, and no key of a problem is a single word. */
    private static final Pattern OTHER_SCHEME = Pattern.compile("([a-z-]+|no classical scheme): .*", Pattern.DOTALL);

    public static Remark of(String text) {
        Matcher gap = ADVICE.matcher(text);
        return gap.find()
                ? new Remark(text.substring(0, gap.start()), text.substring(gap.end()))
                : new Remark(text, "");
    }

    /** Whether this, as a warning, bears on how far the main closure's result can be trusted. */
    public boolean castsDoubt() {
        return !advice.startsWith(NO_ACTION)
                && !OTHER_SCHEME.matcher(observation).matches();
    }
}
