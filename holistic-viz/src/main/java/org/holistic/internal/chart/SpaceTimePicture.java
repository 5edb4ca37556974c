package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.store.FrameBuffer;
import org.holistic.internal.store.Views;
import org.jfree.chart.JFreeChart;

/** The reference and the closure over space and time on one scale, and their difference. */
final class SpaceTimePicture {
    private SpaceTimePicture() {}

    static Picture of(Plots plots, Symbol.Field field) {
        boolean complex = field.kind() != Symbol.Kind.REAL;
        List<JFreeChart> charts = new ArrayList<>();
        for (Aspect aspect : complex ? List.of(Aspect.MAGNITUDE, Aspect.PHASE) : List.of(Aspect.VALUE)) {
            charts.addAll(row(plots, field, aspect));
        }
        boolean judged = plots.views().buffer(Views.Kind.FINE).isPresent();
        int columns = charts.size() / (complex ? 2 : 1);
        String caption = (complex ? "Magnitude and phase of " : "The field ") + field.name() + " over space and time"
                + (judged
                        ? ": the reference and the closure on one scale, and their difference element by element."
                        : ".");
        return new Picture("spacetime-" + field.name(), caption, charts, columns, columns > 1 ? 500 : 800, 430);
    }

    private static List<JFreeChart> row(Plots plots, Symbol.Field field, Aspect aspect) {
        HeatMap coarse = HeatMap.of(plots.closure(), field, aspect);
        Optional<HeatMap> fine = plots.views().buffer(Views.Kind.FINE).map(buffer -> HeatMap.of(buffer, field, aspect));
        ColourMap colours = aspect == Aspect.PHASE ? ColourMap.CYCLIC : ColourMap.SEQUENTIAL;
        Span span = aspect == Aspect.PHASE
                ? new Span(-Math.PI, Math.PI)
                : Span.of(Stream.concat(Stream.of(coarse), fine.stream())
                        .flatMapToDouble(map -> map.scaleValues(plots.blewUp())));
        String quantity = aspect.label(field.name());
        String x = plots.coordinate();
        String main = plots.views().compared().isEmpty() ? "Closure" : plots.name("holistic");
        String size = ", " + plots.elements() + " elements";
        List<JFreeChart> charts = new ArrayList<>(List.of(coarse.draw(main + size, x, quantity, colours, span)));
        plots.views()
                .compared(Views.Kind.CLOSURE)
                .forEach((scheme, buffer) -> charts.add(
                        HeatMap.of(buffer, field, aspect).draw(plots.name(scheme) + size, x, quantity, colours, span)));
        if (fine.isEmpty()) {
            return charts;
        }
        int points = plots.points("reference");
        FrameBuffer truth = plots.views().buffer(Views.Kind.REFERENCE).orElseThrow();
        HeatMap.Values right = HeatMap.of(truth, field, aspect).values();
        HeatMap difference =
                new HeatMap(truth.size() < coarse.buffer().size() ? truth : coarse.buffer(), (frame, point) -> {
                    double gap = coarse.values().at(frame, point) - right.at(frame, point);
                    return aspect == Aspect.PHASE ? Math.IEEEremainder(gap, 2 * Math.PI) : gap;
                });
        double largest = difference
                .scaleValues(plots.blewUp())
                .map(Math::abs)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        Span gaps = Span.of(DoubleStream.of(-largest, largest));
        charts.add(
                0,
                fine.get()
                        .draw(
                                points > 0 ? "Reference, " + points + " points" : "Exact solution",
                                x,
                                quantity,
                                colours,
                                span));
        charts.add(
                difference.draw(main + " minus reference", x, "difference in " + quantity, ColourMap.DIVERGING, gaps));
        return charts;
    }
}
