package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Json;
import org.holistic.internal.problem.Probes;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Frames;

/** Reads the {@code [probes]} table. */
record ProbeReader(Settings settings, Map<String, Double> parameters, Consumer<String> warnings) {
    /** Samples times places: the rows of {@code probes.csv}. */
    private static final double MOST_ROWS = 1e7;

    private static final String PAIRS =
            "in two dimensions each place is a pair, as in [[0.5, 1], [2, 1]], or --probe 0.5,1,2,1";

    Optional<Probes> read(Domain domain, Frames frames) {
        Optional<Setting> at = settings.get("probes.at");
        Optional<Setting> every = settings.get("probes.every");
        if (at.isEmpty() && every.isPresent()) {
            throw every.get().error("there are no probes; give their places as probes.at, or with --probe");
        }
        List<List<Double>> places = at.map(all -> domain.isLine() ? onLine(all, domain.x()) : onRectangle(all, domain))
                .orElse(List.of());
        if (places.isEmpty()) {
            return Optional.empty();
        }
        double interval = frames.every().doubleValue();
        double wanted = every.map(given -> interval / given.positive(parameters))
                .orElseGet(() -> (double) Probes.usualPerFrame(frames));
        double perFrame = Math.max(1, Math.ceil(wanted * (1 - 1e-9)));
        if (perFrame * (frames.count() - 1) * places.size() > MOST_ROWS) {
            throw every.orElseGet(at::orElseThrow)
                    .error("samples times places is limited to " + Numbers.brief(MOST_ROWS));
        }
        every.filter(given -> perFrame > wanted * (1 + 1e-9))
                .ifPresent(given -> warnings.accept(given.place() + ": shortened to "
                        + Numbers.rounded(interval / perFrame, 6) + ", which divides the "
                        + Numbers.rounded(interval, 6)
                        + " between frames. To keep it, make time.every a multiple of it."));
        return Optional.of(new Probes(places, (int) perFrame));
    }

    private List<List<Double>> onLine(Setting all, Grid grid) {
        return items(all)
                .map(item -> place(item, grid))
                .sorted()
                .distinct()
                .map(List::of)
                .toList();
    }

    /** A list of pairs, or the numbers of those pairs one after another. They keep their order. */
    private List<List<Double>> onRectangle(Setting all, Domain domain) {
        List<Setting> numbers = items(all)
                .flatMap(item -> {
                    if (item.value() instanceof List<?> pair && pair.size() != 2) {
                        throw item.error(PAIRS);
                    }
                    return item.value() instanceof List<?> ? item.items("coordinate").stream() : Stream.of(item);
                })
                .toList();
        if (numbers.size() % 2 != 0) {
            throw all.error(PAIRS);
        }
        return IntStream.range(0, numbers.size() / 2)
                .mapToObj(k ->
                        List.of(place(numbers.get(2 * k), domain.x()), place(numbers.get(2 * k + 1), domain.y())))
                .distinct()
                .toList();
    }

    /** The items of a list, or of a text with commas between them and outside brackets. */
    private static Stream<Setting> items(Setting all) {
        return all.value() instanceof List<?>
                ? all.items("place").stream()
                : Arrays.stream(all.source().text().split(",(?![^(]*\\))", -1))
                        .map(text -> new Setting(all.key(), text.strip(), all.origin(), all.folder()));
    }

    /** A place that round-off has put just past an end is that end. */
    private double place(Setting item, Grid grid) {
        double x = item.number(parameters);
        double inside = Math.max(grid.from(), Math.min(grid.to(), x));
        if (Math.abs(x - inside) > 1e-12 * grid.length()) {
            throw item.error(item.source().text() + " is outside the domain, which runs from "
                    + Numbers.exact(grid.from()) + " to " + Numbers.exact(grid.to()));
        }
        return inside + 0.0;
    }

    static Map<String, Object> describe(Probes probes, Frames frames) {
        return Json.object(
                        "at",
                        probes.places().stream()
                                .map(place -> place.size() == 1 ? place.get(0) : place)
                                .toList())
                .with("every", probes.times(frames).every().doubleValue());
    }
}
