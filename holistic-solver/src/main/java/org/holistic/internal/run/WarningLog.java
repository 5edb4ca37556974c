package org.holistic.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.run.wording.Messages;

/** Keeps a run's warnings for its summary, as it passes them on to the user. */
public final class WarningLog {
    private final List<String> warnings = new ArrayList<>();
    private final Messages outer;

    public WarningLog(Messages outer) {
        this.outer = outer;
    }

    /** Where the run is to send its messages. */
    public Messages messages() {
        return Messages.of(outer, warning -> {
            warnings.add(warning);
            outer.warn(warning);
        });
    }

    public List<String> all() {
        return List.copyOf(warnings);
    }
}
