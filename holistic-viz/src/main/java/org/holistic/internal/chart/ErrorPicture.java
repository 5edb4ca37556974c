package org.holistic.internal.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;

/** Each scheme's error against time. */
final class ErrorPicture {
    /** The axis of errors ends here, so that a scheme that blows up does not flatten the others. */
    private static final double LARGEST_ERROR = 100;

    private ErrorPicture() {}

    /** Empty if the closure's error is neither known nor estimated. */
    static Optional<Picture> of(Views views, UnaryOperator<String> label) {
        if (views.buffer(Views.Kind.CLOSURE_ERROR)
                .or(() -> views.buffer(Views.Kind.ESTIMATED_ERROR))
                .isEmpty()) {
            return Optional.empty();
        }
        LineChart chart = new LineChart();
        views.compared(Views.Kind.CLOSURE_ERROR)
                .forEach((scheme, buffer) ->
                        add(chart, label.apply(scheme), Style.compared(views, scheme), LineChart.Mark.LINE, buffer));
        views.buffer(Views.Kind.CLOSURE_ERROR)
                .ifPresent(buffer -> add(chart, label.apply("holistic"), Style.HOLISTIC, LineChart.Mark.LINE, buffer));
        views.buffer(Views.Kind.CLASSICAL_ERROR)
                .ifPresent(
                        buffer -> add(chart, label.apply("classical"), Style.CLASSICAL, LineChart.Mark.LINE, buffer));
        views.buffer(Views.Kind.ESTIMATED_ERROR)
                .ifPresent(buffer ->
                        add(chart, "the closure's error, estimated", Style.HOLISTIC, LineChart.Mark.DASHES, buffer));
        views.buffer(Views.Kind.REFERENCE_ERROR)
                .ifPresent(buffer -> add(
                        chart, "the reference's own error, estimated", Style.REFERENCE, LineChart.Mark.DASHES, buffer));
        chart.limitTo(Math.log10(LARGEST_ERROR));
        return Optional.of(new Picture(
                "error",
                "Each scheme's error against time.",
                List.of(chart.drawLogarithmic("Error", "t", "relative L2 error")),
                1,
                1000,
                460));
    }

    /** The first frame is the initial data, whose error would only stretch the axis. */
    private static void add(LineChart chart, String label, Color colour, LineChart.Mark mark, FrameBuffer errors) {
        IntToDoubleFunction digits = k ->
                k == 0 ? Double.NaN : Math.log10(Math.max(1e-16, errors.frames().get(k)[0]));
        chart.add(label, colour, mark, errors.size(), errors.times()::get, digits);
    }
}
