package org.holistic.internal.run.views;

import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Frames;

/** What a run's probes recorded. Each sample holds a row after a row, and either list may end early. */
public record ProbeSamples(Problem problem, List<double[]> rebuilt, Optional<List<double[]>> reference) {
    /** A picture shows no more places than it has colours. */
    private static final int MOST_PLACES_SHOWN = 10;

    private static final int MOST_TIMES_SHOWN = 4000;

    /** Writes {@code probes.csv}. A reference that broke down before the closure leaves its cells empty. */
    void write(ResultFolder folder) {
        Probes probes = problem.probes().orElseThrow();
        Frames times = probes.times(problem.frames());
        List<String> columns = new ArrayList<>(FrameCsv.columns(problem.pde().fields(), ""));
        reference.ifPresent(
                known -> columns.addAll(FrameCsv.columns(problem.pde().fields(), "_reference")));
        int count = probes.places().size();
        Disk.run(() -> {
            try (Writer out = Files.newBufferedWriter(folder.file("probes.csv"))) {
                out.write("t," + String.join(",", problem.domain().names()) + "," + String.join(",", columns) + "\n");
                for (int sample = 0; sample < rebuilt.size(); sample++) {
                    double[] values = joined(sample);
                    for (int place = 0; place < count; place++) {
                        out.write(Numbers.exact(times.time(sample)) + ","
                                + probes.places().get(place).stream()
                                        .map(Numbers::exact)
                                        .collect(Collectors.joining(",")));
                        for (int at = place; at < columns.size() * count; at += count) {
                            out.write(at < values.length ? "," + Numbers.exact(values[at]) : ",");
                        }
                        out.write('\n');
                    }
                }
            }
        });
    }

    private double[] joined(int sample) {
        return Stream.concat(Stream.of(rebuilt), reference.stream())
                .filter(side -> sample < side.size())
                .flatMapToDouble(side -> Arrays.stream(side.get(sample)))
                .toArray();
    }

    /** The coordinates of the places in the buffers. */
    List<List<Double>> placesShown() {
        List<List<Double>> places = problem.probes().orElseThrow().places();
        return Arrays.stream(Sampling.spread(places.size(), MOST_PLACES_SHOWN))
                .mapToObj(places::get)
                .toList();
    }

    Map<Views.Kind, FrameBuffer> buffers() {
        return Map.of(
                Views.Kind.PROBES, shown(rebuilt), Views.Kind.REFERENCE_PROBES, shown(reference.orElse(List.of())));
    }

    private FrameBuffer shown(List<double[]> samples) {
        Probes probes = problem.probes().orElseThrow();
        Frames times = probes.times(problem.frames());
        double[] places =
                probes.places().stream().mapToDouble(place -> place.get(0)).toArray();
        int[] kept = Sampling.spread(places.length, MOST_PLACES_SHOWN);
        FrameBuffer buffer = FrameBuffer.atPlaces(
                problem.pde().fields(),
                problem.grid().from(),
                problem.grid().to(),
                StateLayout.pick(places, places.length, kept));
        for (int sample : Sampling.spread(samples.size(), MOST_TIMES_SHOWN)) {
            buffer.add(times.time(sample), StateLayout.pick(samples.get(sample), places.length, kept));
        }
        return buffer;
    }
}
