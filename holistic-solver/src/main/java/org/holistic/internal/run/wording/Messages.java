package org.holistic.internal.run.wording;

import java.util.function.Consumer;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Listener;

/** Where a user's warnings go. A finding arrives as a sentence, or if it is fatal is thrown as a refusal. */
public interface Messages extends Listener {
    Messages NONE = of(Progress.NONE, message -> {});

    void warn(String message);

    @Override
    default void found(Finding finding) {
        if (finding instanceof Finding.Fatal fatal) {
            throw Refusals.of(fatal);
        }
        warn(Wording.of(finding));
    }

    static Messages of(Progress progress, Consumer<String> warnings) {
        return new Messages() {
            @Override
            public void report(String task, double fraction) {
                progress.report(task, fraction);
            }

            @Override
            public void warn(String message) {
                warnings.accept(message);
            }
        };
    }
}
