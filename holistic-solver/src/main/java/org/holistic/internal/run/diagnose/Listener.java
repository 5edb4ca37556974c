package org.holistic.internal.run.diagnose;

import org.holistic.internal.closure.manifold.Progress;

/** Hears what a run finds, and how far it has come. */
public interface Listener extends Progress {
    Listener SILENT = quiet(Progress.NONE);

    void found(Finding finding);

    /** Passes on progress, and no findings. */
    static Listener quiet(Progress progress) {
        return new Listener() {
            @Override
            public void report(String task, double fraction) {
                progress.report(task, fraction);
            }

            @Override
            public void found(Finding finding) {}
        };
    }
}
