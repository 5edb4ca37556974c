package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jfree.chart.JFreeChart;

/** The closure and the reference over space and time on one scale, and their difference. */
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
                        ? ": the closure and the reference on one scale, and their difference element by element."
                        : ".");
        return new Picture("spacetime-" + field.name(), caption, charts, columns, columns > 1 ? 500 : 800, 430);
    }

    private static List<JFreeChart> row(Plots plots, Symbol.Field field, Aspect aspect) {
        HeatMap coarse = HeatMap.of(plots.closure(), field, aspect);
        Optional<HeatMap> fine = plots.views().buffer(Views.Kind.FINE).map(buffer -> HeatMap.of(buffer, field, aspect));
        ColourScale scale = aspect == Aspect.PHASE
                ? new ColourScale(ColourMap.CYCLIC, new Span(-Math.PI, Math.PI))
                : ColourScale.sequential(Stream.concat(Stream.of(coarse), fine.stream())
                        .flatMapToDouble(map -> map.scaleValues(plots.blewUp())));
        String quantity = aspect.label(field.name());
        String x = plots.coordinate();
        String main = plots.views().compared().isEmpty() ? "Closure" : plots.name("holistic");
        String size = ", " + plots.elements() + " elements";
        List<JFreeChart> charts = new ArrayList<>(List.of(coarse.draw(main + size, x, quantity, scale)));
        plots.views()
                .compared(Views.Kind.CLOSURE)
                .forEach((scheme, buffer) -> charts.add(
                        HeatMap.of(buffer, field, aspect).draw(plots.name(scheme) + size, x, quantity, scale)));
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
        ColourScale gaps = ColourScale.diverging(difference.scaleValues(plots.blewUp()));
        charts.add(fine.get()
                .draw(points > 0 ? "Reference, " + points + " points" : "Exact solution", x, quantity, scale));
        charts.add(difference.draw(main + " minus reference", x, "difference in " + quantity, gaps));
        return charts;
    }
}
