package org.holistic.internal.diagnose;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.holistic.internal.closure.manifold.Progress;

/** Hears what a run finds, and how far it has come. */
public interface Listener extends Progress {
    Listener SILENT = quiet(Progress.NONE);

    void found(Finding finding);

    /** The same listener, which hears each finding in another form. */
    default Listener heard(UnaryOperator<Finding> change) {
        return of(this, finding -> found(finding instanceof Finding.Fatal ? finding : change.apply(finding)));
    }

    /** Passes on progress, and no findings. */
    static Listener quiet(Progress progress) {
        return of(progress, finding -> {});
    }

    static Listener of(Progress progress, Consumer<Finding> findings) {
        return new Listener() {
            @Override
            public void report(String task, double fraction) {
                progress.report(task, fraction);
            }

            @Override
            public void found(Finding finding) {
                findings.accept(finding);
            }
        };
    }
}
