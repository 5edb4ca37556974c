package org.holistic.internal.chart;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.analysis.Dispersion;
import org.holistic.internal.analysis.DispersionReport;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.study.Candidate;
import org.holistic.internal.study.Convergence;
import org.holistic.internal.study.Trial;
import org.jfree.chart.JFreeChart;

/** The plots of an analysis, a convergence study and a sweep. */
public final class StudyPictures {
    private static final int MOST_SERIES = 12;

    /** How a series is drawn. */
    private record Look(Color colour, LineChart.Mark mark) {
        static final Look TRUTH = new Look(Style.REFERENCE, LineChart.Mark.BAND);
    }

    private StudyPictures() {}

    /** Growth and frequency against the wavenumber, each only if some mode has any. */
    public static Picture dispersion(Dispersion dispersion, Closure closure) {
        double size = dispersion.curves().values().stream()
                .flatMap(List::stream)
                .mapToDouble(Complex::norm)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        boolean medium = closure.geometry().medium().isPresent();
        List<JFreeChart> charts = new ArrayList<>();
        for (Aspect part : List.of(Aspect.REAL_PART, Aspect.IMAGINARY_PART)) {
            LineChart chart = new LineChart();
            dispersion.curves().forEach((curve, rates) -> {
                Look look = look(curve, medium);
                chart.add(
                        DispersionReport.label(curve, closure),
                        look.colour(),
                        look.mark(),
                        rates.size(),
                        k -> dispersion.wavenumbers().get(k) * dispersion.spacing() / Math.PI,
                        k -> part.of(rates.get(k)));
            });
            boolean shows = dispersion.curves().values().stream()
                    .flatMap(List::stream)
                    .anyMatch(rate -> Math.abs(part.of(rate)) > 1e-6 * size);
            if (shows || (part == Aspect.IMAGINARY_PART && charts.isEmpty())) {
                charts.add(chart.draw("Dispersion", "kH/pi", part == Aspect.REAL_PART ? "growth rate" : "frequency"));
            }
        }
        return new Picture("dispersion", "The modes of the closure.", charts, charts.size(), 720, 480);
    }

    /** In a medium the Bloch band is the truth, and the homogenised PDE is one more approximation. */
    private static Look look(Dispersion.Curve curve, boolean medium) {
        return switch (curve) {
            case BLOCH -> Look.TRUTH;
            case PDE -> medium ? new Look(Style.INK, LineChart.Mark.DASHES) : Look.TRUTH;
            case CLOSURE -> new Look(Style.HOLISTIC, LineChart.Mark.LINE);
            case FINITE_DIFFERENCES -> new Look(Style.CLASSICAL, LineChart.Mark.DASHES);
        };
    }

    public static Picture convergence(Convergence convergence) {
        List<JFreeChart> charts = new ArrayList<>();
        for (boolean byWork : new boolean[] {false, true}) {
            LineChart chart = new LineChart().dotted();
            int index = 0;
            for (Map.Entry<Candidate, List<Trial>> series : convergence.series().entrySet()) {
                List<Trial> trials = series.getValue().stream()
                        .filter(trial -> trial.error() > 0)
                        .toList();
                Candidate candidate = series.getKey();
                LineChart.Mark mark =
                        candidate instanceof Candidate.Classical ? LineChart.Mark.DASHES : LineChart.Mark.LINE;
                Look look = candidate instanceof Candidate.Fourier ? Look.TRUTH : new Look(Style.series(index++), mark);
                IntToDoubleFunction size = k ->
                        Math.log10(byWork ? trials.get(k).work() : trials.get(k).elements());
                IntToDoubleFunction error = k -> Math.log10(trials.get(k).error());
                chart.add(candidate.label(), look.colour(), look.mark(), trials.size(), size, error);
            }
            charts.add(chart.drawLogLog(
                    byWork ? "Error against work" : "Error against size",
                    byWork ? "operations" : "elements",
                    "relative L2 error"));
        }
        return new Picture("converge", "Convergence.", charts, 2, 750, 580);
    }

    /**
     * Errors against the values of one key.
     *
     * @param series for each combination of the other keys, the error at each value, or NaN
     */
    public static Picture sweep(String key, List<String> values, Map<String, List<Double>> series) {
        boolean numeric = values.stream()
                .allMatch(value -> value.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?"));
        double[] places = IntStream.range(0, values.size())
                .mapToDouble(k -> numeric ? Double.parseDouble(values.get(k)) : k + 1)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
        boolean logarithmic = numeric && range.getMin() > 0 && range.getMax() >= 8 * range.getMin();
        LineChart chart = new LineChart().dotted();
        List<String> labels = series.keySet().stream().limit(MOST_SERIES).toList();
        for (String label : labels) {
            List<Double> errors = requireNonNull(series.get(label));
            chart.add(
                    label,
                    Style.series(labels.indexOf(label)),
                    LineChart.Mark.LINE,
                    places.length,
                    k -> logarithmic ? Math.log10(places[k]) : places[k],
                    k -> Math.log10(errors.get(k)));
        }
        String title = "Error of the closure"
                + (labels.size() < series.size() ? ", in the first " + labels.size() + " series" : "");
        String axis = numeric ? key : key + ", in turn: " + String.join(", ", values);
        JFreeChart drawn = logarithmic
                ? chart.drawLogLog(title, axis, "relative L2 error")
                : chart.drawLogarithmic(title, axis, "relative L2 error");
        return new Picture("sweep", title, List.of(drawn), 1, 1000, 560);
    }
}
