package org.holistic.internal.experiment;

import org.holistic.internal.derive.Progress;

/** Hears what a run has to say while it works. */
public interface Listener extends Progress {
    Listener SILENT = new Listener() {
        @Override
        public void report(String task, double fraction) {}

        @Override
        public void warn(String message) {}
    };

    void warn(String message);
}
