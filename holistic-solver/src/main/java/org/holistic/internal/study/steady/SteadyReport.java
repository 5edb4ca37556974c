package org.holistic.internal.study.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.Table;
import org.holistic.internal.run.store.FrameCsv;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A comparison of steady states as text, JSON and CSV. */
public record SteadyReport(SteadyComparison comparison) {
    private static final int FORMAT = 1;

    public String text() {
        return states().text() + "\n\n" + eigenvalues().text() + "\n\n" + String.join("\n", verdict()) + "\n";
    }

    private boolean isFine(SteadyState state) {
        return comparison.fine().filter(state::equals).isPresent();
    }

    private Table states() {
        List<List<String>> rows = new ArrayList<>();
        for (SteadyState state : comparison.states()) {
            String error = isFine(state) || comparison.reference().isEmpty()
                    ? "-"
                    : Numbers.scientific(comparison.error(state));
            String residual = Numbers.scientific(state.residual());
            rows.add(List.of(state.label(), state.grid().toString(), error, residual, stability(state)));
        }
        return new Table(List.of("scheme", "elements", "error", "residual", "stability"), rows);
    }

    private Table eigenvalues() {
        List<SteadyState> states = comparison.states();
        int count = states.stream()
                .mapToInt(state -> state.spectrum().leading().size())
                .reduce(0, Math::max);
        List<String> header = new ArrayList<>(List.of("eigenvalue"));
        states.forEach(state -> header.add(state.label()));
        IntFunction<Stream<String>> values = k -> states.stream()
                .map(state -> state.spectrum().leading())
                .map(leading -> k < leading.size() ? spelled(leading.get(k)) : "-");
        IntFunction<List<String>> row = k ->
                Stream.concat(Stream.of(String.valueOf(k + 1)), values.apply(k)).toList();
        return new Table(header, IntStream.range(0, count).mapToObj(row).toList());
    }

    private static String spelled(Complex value) {
        return Numbers.rounded(value.getReal(), 7)
                + (value.getImaginary() == 0 ? "" : " +- " + Numbers.rounded(value.getImaginary(), 7) + "i");
    }

    private static String stability(SteadyState state) {
        return state.spectrum().stability().name().toLowerCase(Locale.ROOT);
    }

    private List<String> verdict() {
        SteadyState closure = comparison.closure();
        List<String> lines = new ArrayList<>();
        lines.add(
                switch (closure.spectrum().stability()) {
                    case STABLE -> "The closure's steady state is stable.";
                    case UNSTABLE -> "The closure's steady state is unstable.";
                    case NEUTRAL ->
                        "The closure's steady state is neutrally stable: no mode grows exponentially, but some do not decay.";
                    case UNKNOWN -> "No eigenvalue of the closure converged, so its stability is unknown.";
                });
        comparison
                .fine()
                .filter(fine ->
                        fine.spectrum().stability() != closure.spectrum().stability())
                .ifPresent(fine -> lines.add(
                        "The fine solution does not confirm that: its stability is " + stability(fine) + "."));
        if (closure.spectrum().leading().stream().anyMatch(Complex::isZero)) {
            lines.add(
                    "A zero eigenvalue marks a conserved quantity, a symmetry or a bifurcation, so other steady states may lie beside this one.");
        }
        if (closure.continued()) {
            lines.add("Newton's method failed from the initial data; pseudo-transient continuation led to this state.");
        }
        comparison.reference().ifPresent(reference -> lines.addAll(accuracy(reference)));
        List<String> partial = comparison.states().stream()
                .filter(state -> !state.spectrum().complete())
                .map(SteadyState::label)
                .toList();
        if (!partial.isEmpty()) {
            lines.add("Only eigenvalues near the real axis were sought for " + String.join("; ", partial)
                    + ", so a fast growing oscillation could be missed.");
        }
        return lines;
    }

    private List<String> accuracy(SteadyComparison.Reference reference) {
        double error = comparison.error(comparison.closure());
        List<String> lines = new ArrayList<>();
        lines.add("Its relative L2 error is " + Numbers.scientific(error) + " (reference: " + reference.label()
                + (reference.error() > 0 ? ", good to about " + Numbers.scientific(reference.error()) : "") + ").");
        double ofVariation = comparison.errorOfVariation(comparison.closure());
        lines.add("Relative to the state's variation about its mean, that error is " + Numbers.scientific(ofVariation)
                + ".");
        if (ofVariation > SteadyComparison.FAR) {
            lines.add("The grid is too coarse, or the reference is another steady state.");
        }
        comparison
                .classical()
                .filter(rival -> comparison.error(rival) < error / 2 && error > Math.max(1e-9, reference.error()))
                .ifPresent(rival -> lines.add("The classical scheme is the more accurate here."));
        return lines;
    }

    public String json() {
        Map<String, Object> problem = new LinkedHashMap<>(comparison.problem().description());
        problem.remove("time");
        Map<String, Object> json =
                Json.object("format", FORMAT).with("problem", problem).with("holistic", json(comparison.closure()));
        comparison.classical().ifPresent(state -> json.put("classical", json(state)));
        comparison.fine().ifPresent(state -> json.put("fine", json(state)));
        comparison
                .reference()
                .ifPresent(truth -> json.put(
                        "reference", Json.object("label", truth.label()).with("error", truth.error())));
        json.put("verdict", verdict());
        return Json.write(json);
    }

    private Map<String, Object> json(SteadyState state) {
        Shape grid = state.grid();
        Stream<?> eigenvalues = state.spectrum().leading().stream()
                .map(value -> new Json.Compact(List.of(value.getReal(), value.getImaginary())));
        Map<String, Object> json = Json.object("label", state.label())
                .with("elements", grid.dimensions() == 1 ? grid.count(0) : new Json.Compact(grid.counts()))
                .with("residual", state.residual())
                .with("iterations", state.iterations())
                .with("continuation", state.continued())
                .with("stability", stability(state))
                .with("whole_spectrum", state.spectrum().complete())
                .with("eigenvalues", eigenvalues.toList());
        if (!isFine(state)) {
            json.put("error", comparison.error(state));
            json.put("relative_to_variation", comparison.errorOfVariation(state));
        }
        return json;
    }

    /** Each scheme's amplitudes, an element a row. */
    public String amplitudesCsv() {
        Domain grid = comparison.problem().domain();
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("_holistic", comparison.closure().amplitudes(grid));
        comparison.classical().ifPresent(state -> columns.put("_classical", state.amplitudes(grid)));
        comparison.reference().ifPresent(truth -> columns.put("_reference", truth.amplitudes()));
        return csv(grid.centres()::place, grid.elements(), columns);
    }

    /** The closure's rebuilt field and the reference, on a finer grid. */
    public String fieldCsv() {
        Points points = comparison.fieldGrid().centres();
        return csv(points::place, points.shape().size(), values("_holistic", field -> field.apply(points)));
    }

    /** The same at the probes, if the problem has any. */
    public Optional<String> probesCsv() {
        return comparison
                .problem()
                .probes()
                .map(probes -> csv(
                        probes.places()::get,
                        probes.places().size(),
                        values("", field -> probes.picker().apply(field.apply(probes.points())))));
    }

    /** The closure's values under an ending, and the reference's. */
    private Map<String, double[]> values(String ending, Function<Function<Points, double[]>, double[]> sampling) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(ending, sampling.apply(comparison.closure()::values));
        comparison.reference().ifPresent(truth -> columns.put("_reference", sampling.apply(truth.values())));
        return columns;
    }

    private String csv(IntFunction<List<Double>> places, int count, Map<String, double[]> byEnding) {
        List<String> header = new ArrayList<>(comparison.problem().domain().names());
        byEnding.keySet()
                .forEach(ending -> header.addAll(
                        FrameCsv.columns(comparison.problem().pde().fields(), ending)));
        List<List<String>> rows = new ArrayList<>();
        for (int point = 0; point < count; point++) {
            List<String> row = new ArrayList<>(
                    places.apply(point).stream().map(Numbers::exact).toList());
            for (double[] values : byEnding.values()) {
                for (int at = point; at < values.length; at += count) {
                    row.add(Numbers.exact(values[at]));
                }
            }
            rows.add(row);
        }
        return new Table(header, rows).csv();
    }
}
