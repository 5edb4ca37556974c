package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.holistic.internal.experiment.Comparison;
import org.holistic.internal.experiment.Snapshot;
import org.holistic.internal.experiment.Views;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.syntax.Numbers;
import org.jfree.chart.JFreeChart;

/** The field rebuilt inside the elements, over the reference, at a few times. */
final class ProfilePicture {
    /** With more elements than this their edges cannot be told apart, and the line is drawn unbroken. */
    private static final int MOST_BROKEN = 80;

    private static final int MOST_POINTS = 4000;

    private ProfilePicture() {}

    static Picture of(Comparison comparison, Symbol.Field field) {
        List<Snapshot> rebuilt = comparison.holisticViews().profiles();
        List<Snapshot> truth = comparison.referenceViews().map(Views::profiles).orElse(List.of());
        boolean complex = field.kind() != Symbol.Kind.REAL;
        List<Aspect> aspects =
                complex ? List.of(Aspect.MAGNITUDE, Aspect.REAL_PART, Aspect.IMAGINARY_PART) : List.of(Aspect.VALUE);
        List<JFreeChart> charts = new ArrayList<>();
        for (int k = complex && rebuilt.size() > 1 ? 1 : 0; k < rebuilt.size(); k++) {
            for (Aspect aspect : aspects) {
                LineChart chart = new LineChart();
                if (k < truth.size()) {
                    add(
                            chart,
                            "reference",
                            Style.REFERENCE,
                            LineChart.Mark.BAND,
                            truth.get(k).thinned(MOST_POINTS),
                            field,
                            aspect,
                            1);
                }
                int elements = comparison.holistic().points();
                Snapshot own = elements <= MOST_BROKEN
                        ? rebuilt.get(k)
                        : rebuilt.get(k).thinned(MOST_POINTS);
                add(
                        chart,
                        "rebuilt from the closure",
                        Style.HOLISTIC,
                        LineChart.Mark.LINE,
                        own,
                        field,
                        aspect,
                        elements <= MOST_BROKEN ? elements : 1);
                charts.add(chart.draw("t = " + Numbers.rounded(own.time(), 4), "x", aspect.label(field.name())));
            }
        }
        String caption =
                "Profiles of " + field.name() + ": the subgrid field that the closure rebuilds inside each element"
                        + (truth.isEmpty() ? "." : ", over the reference.");
        return new Picture(
                "profiles-" + field.name(), caption, charts, complex ? 3 : 2, complex ? 500 : 700, complex ? 320 : 360);
    }

    /** Adds a curve in so many equal pieces, with a gap between them. */
    private static void add(
            LineChart chart,
            String label,
            Color colour,
            LineChart.Mark mark,
            Snapshot snapshot,
            Symbol.Field field,
            Aspect aspect,
            int pieces) {
        int each = snapshot.grid().elements() / pieces;
        IntUnaryOperator point = k -> k / (each + 1) * each + Math.min(k % (each + 1), each - 1);
        chart.add(
                label,
                colour,
                mark,
                pieces * (each + 1),
                k -> snapshot.grid().centre(point.applyAsInt(k)),
                k -> k % (each + 1) == each ? Double.NaN : aspect.of(snapshot.at(field, point.applyAsInt(k))));
    }
}
