package org.holistic;

import java.util.function.Supplier;
import org.holistic.internal.run.wording.Wording;

/** Rewords the command line's advice for a program, which has keys and methods in place of flags. */
final class Advice {
    /** Each is a pattern and what replaces it, and they are applied in turn. */
    private static final String[][] REWORDINGS = {
        {"as --set key=value", "by with(key, value)"},
        {", or with --probe$|, or --probe [-0-9.,]+", ""},
        {"Add --resume to extend it, add --overwrite|Add --overwrite", "Delete the folder"},
        {"add --overwrite", "delete the folder"},
        {"another --out\\b", "another folder for run(folder)"},
        {" --coupling (\\w+)", " closure.coupling = \"$1\""},
        {" --tolerance (\\S+)", " domain.tolerance = $1"},
        {"JAVA_OPTS=", ""}
    };

    private Advice() {}

    static String reworded(String message) {
        String text = message;
        for (String[] rewording : REWORDINGS) {
            text = text.replaceAll(rewording[0], rewording[1]);
        }
        return text;
    }

    /** Does some work, and rewords its refusal. */
    static <T> T around(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            String message = reworded(Wording.of(refusal));
            throw message.equals(refusal.getMessage()) ? refusal : new InputException(message);
        }
    }
}
