package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jfree.chart.JFreeChart;

/** A field against time at each probe, over the reference. */
final class ProbePicture {
    private ProbePicture() {}

    /** The coordinates are named as the problem names them. */
    static Picture of(Views views, List<String> coordinates, FrameBuffer rebuilt, Symbol.Field field) {
        Optional<FrameBuffer> truth = views.buffer(Views.Kind.REFERENCE_PROBES);
        List<JFreeChart> charts = new ArrayList<>();
        for (Aspect aspect : Aspect.ofProfiles(field)) {
            LineChart chart = new LineChart();
            truth.ifPresent(buffer -> addReference(chart, buffer, field, aspect));
            for (int k = 0; k < rebuilt.places().length; k++) {
                int place = k;
                chart.add(
                        label(views, coordinates, rebuilt, place),
                        Style.series(place),
                        LineChart.Mark.LINE,
                        rebuilt.size(),
                        rebuilt.times()::get,
                        sample -> aspect.of(rebuilt.at(field, sample, place)));
            }
            charts.add(chart.draw("Probes", "t", aspect.label(field.name())));
        }
        String caption =
                "The rebuilt " + field.name() + " at the probes" + (truth.isEmpty() ? "." : ", over the reference.");
        return new Picture("probes-" + field.name(), caption, charts, 1, 1400, charts.size() == 1 ? 460 : 320);
    }

    /** A buffer holds only the x of each place. */
    private static String label(Views views, List<String> coordinates, FrameBuffer buffer, int place) {
        List<String> parts =
                new ArrayList<>(List.of(coordinates.get(0) + " = " + Numbers.rounded(buffer.places()[place], 9)));
        for (int axis = 1; axis < coordinates.size(); axis++) {
            JsonValue stored = views.texts().get("probes").items().get(place);
            parts.add(coordinates.get(axis) + " = "
                    + Numbers.rounded(stored.items().get(axis).number(), 9));
        }
        return String.join(", ", parts);
    }

    /** The places share one entry of the legend, so they are one curve with gaps. */
    private static void addReference(LineChart chart, FrameBuffer buffer, Symbol.Field field, Aspect aspect) {
        int each = buffer.size() + 1;
        chart.add(
                "reference",
                Style.REFERENCE,
                LineChart.Mark.BAND,
                each * buffer.places().length,
                k -> buffer.times().get(Math.min(k % each, each - 2)),
                k -> k % each == each - 1 ? Double.NaN : aspect.of(buffer.at(field, k % each, k / each)));
    }
}
