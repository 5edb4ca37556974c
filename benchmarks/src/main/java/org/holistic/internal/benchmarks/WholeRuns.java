package org.holistic.internal.benchmarks;

import java.util.List;
import org.holistic.internal.input.Examples;

/** How long does a user wait for a whole run, with its reference and its report? */
public final class WholeRuns {
    private WholeRuns() {}

    /** The arguments are examples or problem files; with none, every example runs. */
    public static void main(String[] arguments) {
        try (Peer peer = new Peer()) {
            Timing.print(
                    "Seconds for one process:",
                    List.of("problem", "seconds"),
                    (arguments.length > 0 ? List.of(arguments) : Examples.NAMES)
                            .stream()
                                    .map(problem -> List.<Object>of(
                                            problem,
                                            Timing.seconds(() -> peer.run(
                                                    Peer.holistic(),
                                                    "run",
                                                    problem,
                                                    "--out",
                                                    "results",
                                                    "--overwrite"))))
                                    .toList());
        }
    }
}
