package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holistic.internal.experiment.Comparison;
import org.holistic.internal.experiment.Snapshot;
import org.holistic.internal.polynomial.Symbol;
import org.jfree.chart.JFreeChart;

/** The reference and the closure over space and time on one scale, and their difference. */
final class SpaceTimePicture {
    private SpaceTimePicture() {}

    static Picture of(Comparison comparison, Symbol.Field field) {
        boolean complex = field.kind() != Symbol.Kind.REAL;
        List<JFreeChart> charts = new ArrayList<>();
        for (Aspect aspect : complex ? List.of(Aspect.MAGNITUDE, Aspect.PHASE) : List.of(Aspect.VALUE)) {
            charts.addAll(row(comparison, field, aspect));
        }
        boolean judged = comparison.referenceViews().isPresent();
        String caption = (complex ? "Magnitude and phase of " : "The field ") + field.name() + " over space and time"
                + (judged
                        ? ": the reference and the closure on one scale, and their difference element by element."
                        : ".");
        return new Picture("spacetime-" + field.name(), caption, charts, judged ? 3 : 1, judged ? 500 : 800, 430);
    }

    private static List<JFreeChart> row(Comparison comparison, Symbol.Field field, Aspect aspect) {
        boolean blewUp = comparison.failure().isPresent();
        HeatMap coarse = map(comparison.holisticViews().coarse(), field, aspect);
        Optional<HeatMap> fine = comparison.referenceViews().map(views -> map(views.fine(), field, aspect));
        ColourMap colours = aspect == Aspect.PHASE ? ColourMap.CYCLIC : ColourMap.SEQUENTIAL;
        Span span = aspect == Aspect.PHASE
                ? new Span(-Math.PI, Math.PI)
                : Span.of(Stream.concat(Stream.of(coarse), fine.stream())
                        .flatMapToDouble(map -> map.scaleValues(blewUp)));
        String quantity = aspect.label(field.name());
        JFreeChart closure =
                coarse.draw("Closure, " + comparison.holistic().points() + " elements", quantity, colours, span);
        if (fine.isEmpty()) {
            return List.of(closure);
        }
        int points = comparison.reference().orElseThrow().points();
        List<Snapshot> truth = comparison.referenceViews().orElseThrow().coarse();
        HeatMap difference = new HeatMap(truth, (frame, point) -> {
            double gap = coarse.values().at(frame, point)
                    - aspect.of(truth.get(frame).at(field, point));
            return aspect == Aspect.PHASE ? Math.IEEEremainder(gap, 2 * Math.PI) : gap;
        });
        Span gaps = Span.of(difference.scaleValues(blewUp).flatMap(gap -> DoubleStream.of(gap, -gap)));
        return List.of(
                fine.get()
                        .draw(
                                points > 0 ? "Reference, " + points + " points" : "Exact solution",
                                quantity,
                                colours,
                                span),
                closure,
                difference.draw("Closure minus reference", "difference in " + quantity, ColourMap.DIVERGING, gaps));
    }

    private static HeatMap map(List<Snapshot> frames, Symbol.Field field, Aspect aspect) {
        return new HeatMap(frames, (frame, point) -> aspect.of(frames.get(frame).at(field, point)));
    }
}
