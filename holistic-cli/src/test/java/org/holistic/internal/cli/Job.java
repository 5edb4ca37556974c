package org.holistic.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A problem with overrides, and where its results go. */
record Job(Path parent, String problem, List<String> arguments) {
    private static final AtomicInteger COUNT = new AtomicInteger();

    static Job example(Path parent, String name) {
        return new Job(parent, name, List.of());
    }

    /** An equation on 64 elements of [0, 2 pi), from sin x to t = 1. */
    static Job of(Path parent, String equation) {
        return example(parent, equation)
                .set("domain.to=2*pi", "domain.elements=64", "time.end=1", "time.frames=3", "initial=sin(x)");
    }

    Job set(String... overrides) {
        return with(Arrays.stream(overrides)
                .flatMap(override -> Stream.of("--set", override))
                .toArray(String[]::new));
    }

    Job with(String... more) {
        return new Job(
                parent,
                problem,
                Stream.concat(arguments.stream(), Arrays.stream(more)).toList());
    }

    List<String> line(String command) {
        return Stream.concat(Stream.of(command, problem), arguments.stream()).toList();
    }

    Invocation invoke(String command) {
        return Invocation.of(line(command).toArray(String[]::new));
    }

    Path newFolder() {
        return parent.resolve("run" + COUNT.incrementAndGet());
    }

    /** Runs with the plots and the page, whatever the outcome. */
    Results runInto(Path folder) {
        return new Results(with("--out", folder.toString()).invoke("run"), folder);
    }

    /** Runs without plots, and must succeed. */
    Results run() {
        Results results = with("--no-report").runInto(newFolder());
        results.invocation().succeeded();
        return results;
    }

    String refusal() {
        return runInto(newFolder()).invocation().refusal();
    }

    /** The log-log slope of the closure's error between two grids. */
    double slope(int coarse, int fine) {
        double ratio = set("domain.elements=" + coarse).run().error()
                / set("domain.elements=" + fine).run().error();
        return Math.log(ratio) / Math.log((double) fine / coarse);
    }
}
