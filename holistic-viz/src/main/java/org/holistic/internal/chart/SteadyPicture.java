package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.study.steady.SteadyComparison;
import org.holistic.internal.study.steady.SteadyState;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.JFreeChart;

/** The plot of a steady state: each field, and the leading eigenvalues. */
public final class SteadyPicture {
    private SteadyPicture() {}

    public static Picture of(SteadyComparison comparison) {
        Domain grid = comparison.fieldGrid();
        List<Symbol.Field> fields = comparison.problem().pde().fields();
        double[] rebuilt = comparison.closure().values(grid.centres());
        Optional<double[]> truth =
                comparison.reference().map(reference -> reference.values().apply(grid.centres()));
        List<JFreeChart> charts = new ArrayList<>();
        for (Symbol.Field field : fields) {
            charts.addAll(
                    grid.isLine()
                            ? curves(comparison, grid.x(), field, rebuilt, truth)
                            : maps(fields, grid, field, rebuilt, truth));
        }
        LineChart rates = new LineChart().dotted();
        comparison.fine().ifPresent(state -> addRates(rates, state, Style.REFERENCE, LineChart.Mark.BAND));
        comparison.classical().ifPresent(state -> addRates(rates, state, Style.CLASSICAL, LineChart.Mark.DASHES));
        addRates(rates, comparison.closure(), Style.HOLISTIC, LineChart.Mark.LINE);
        charts.add(rates.draw("Leading eigenvalues", "number", "growth rate"));
        return new Picture("steady", "The steady state and its leading eigenvalues.", charts, 2, 720, 480);
    }

    private static List<JFreeChart> curves(
            SteadyComparison comparison, Grid grid, Symbol.Field field, double[] rebuilt, Optional<double[]> truth) {
        StateLayout layout = new StateLayout(comparison.problem().pde().fields(), grid.elements());
        List<JFreeChart> charts = new ArrayList<>();
        for (Aspect aspect : Aspect.ofProfiles(field)) {
            LineChart chart = new LineChart();
            truth.ifPresent(values -> chart.add(
                    "reference",
                    Style.REFERENCE,
                    LineChart.Mark.BAND,
                    grid.elements(),
                    grid::centre,
                    k -> aspect.of(layout.get(values, field, k))));
            chart.add(
                    comparison.closure().label(),
                    Style.HOLISTIC,
                    LineChart.Mark.LINE,
                    grid.elements(),
                    grid::centre,
                    k -> aspect.of(layout.get(rebuilt, field, k)));
            charts.add(chart.draw("Steady state", "x", aspect.label(field.name())));
        }
        return charts;
    }

    /** The closure, the reference and their difference. */
    private static List<JFreeChart> maps(
            List<Symbol.Field> fields, Domain grid, Symbol.Field field, double[] rebuilt, Optional<double[]> truth) {
        Function<double[], FrameBuffer> buffer =
                values -> new FrameBuffer(fields, grid, grid.x().centres(), List.of(0.0), List.of(values));
        Aspect aspect = field.kind() == Symbol.Kind.REAL ? Aspect.VALUE : Aspect.MAGNITUDE;
        return PlanePanel.ofFrame(buffer.apply(rebuilt), Map.of(), truth.map(buffer), field, aspect, 0).stream()
                .map(panel -> panel.map().draw(panel.title(), panel.quantity(), panel.scale()))
                .toList();
    }

    private static void addRates(LineChart chart, SteadyState state, Color colour, LineChart.Mark mark) {
        List<Complex> values = state.spectrum().leading();
        chart.add(
                state.label(),
                colour,
                mark,
                values.size(),
                k -> k + 1,
                k -> values.get(k).getReal());
    }
}
