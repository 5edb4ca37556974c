package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jfree.chart.JFreeChart;

/** The field rebuilt inside the elements, over the reference. */
final class ProfilePicture {
    private static final String REBUILT = "rebuilt from the closure";

    private ProfilePicture() {}

    /** The whole domain at a few times. */
    static Picture of(Plots plots, Symbol.Field field) {
        FrameBuffer rebuilt = plots.views().buffer(Views.Kind.PROFILES).orElseThrow();
        Optional<FrameBuffer> truth = plots.views().buffer(Views.Kind.REFERENCE_PROFILES);
        boolean complex = field.kind() != Symbol.Kind.REAL;
        int pieces = plots.views().texts().get("pieces").whole(rebuilt.places().length);
        List<JFreeChart> charts = new ArrayList<>();
        for (int k = complex && rebuilt.size() > 1 ? 1 : 0; k < rebuilt.size(); k++) {
            int frame = k;
            for (Aspect aspect : Aspect.ofProfiles(field)) {
                LineChart chart = new LineChart();
                Curves curves = new Curves(chart, field, aspect, frame);
                truth.ifPresent(buffer -> curves.add("reference", Style.REFERENCE, LineChart.Mark.BAND, buffer, 1));
                plots.views()
                        .buffer(Views.Kind.CLASSICAL_PROFILES)
                        .ifPresent(buffer ->
                                curves.add(plots.name("classical"), Style.CLASSICAL, LineChart.Mark.DASHES, buffer, 1));
                plots.views()
                        .compared(Views.Kind.PROFILES)
                        .forEach((scheme, buffer) ->
                                curves.add(plots.name(scheme), plots.colour(scheme), LineChart.Mark.ASIDE, buffer, 1));
                curves.add(
                        plots.views().compared().isEmpty() ? REBUILT : plots.name("holistic"),
                        Style.HOLISTIC,
                        LineChart.Mark.LINE,
                        rebuilt,
                        pieces);
                charts.add(chart.draw(
                        "t = " + Numbers.rounded(rebuilt.times().get(k), 4),
                        plots.coordinate(),
                        aspect.label(field.name())));
            }
        }
        String caption =
                "Profiles of " + field.name() + ": the subgrid field that the closure rebuilds inside each element"
                        + (truth.isEmpty() ? "." : ", over the reference.");
        return new Picture(
                "profiles-" + field.name(), caption, charts, complex ? 3 : 2, complex ? 500 : 700, complex ? 340 : 360);
    }

    /** A medium's last frame: the field and flux over a few periods or layers, and the amplitudes around them. */
    static Picture microscale(Plots plots, FrameBuffer rebuilt, Symbol.Field field) {
        Symbol.Field flux =
                rebuilt.fields().get(plots.fields().size() + plots.fields().indexOf(field));
        Aspect aspect = field.kind() == Symbol.Kind.REAL ? Aspect.VALUE : Aspect.REAL_PART;
        List<JFreeChart> charts = new ArrayList<>(List.of(amplitudes(plots, rebuilt, field, aspect)));
        for (Symbol.Field quantity : List.of(field, flux)) {
            LineChart chart = new LineChart();
            Curves curves = new Curves(chart, quantity, aspect, 0);
            plots.views()
                    .buffer(Views.Kind.REFERENCE_DETAIL)
                    .filter(buffer -> buffer.fields().contains(quantity))
                    .ifPresent(buffer ->
                            curves.add("resolved reference", Style.REFERENCE, LineChart.Mark.BAND, buffer, 1));
            curves.add(REBUILT, Style.HOLISTIC, LineChart.Mark.LINE, rebuilt, 1);
            String title = (quantity.equals(field) ? "Field" : "Flux") + " at t = "
                    + Numbers.rounded(rebuilt.times().get(0), 4);
            charts.add(chart.draw(
                    title,
                    plots.coordinate(),
                    aspect.label(quantity.equals(field) ? field.name() : "flux of " + field.name())));
        }
        String caption = (plots.spansDomain(rebuilt)
                        ? "The last frame of " + field.name()
                        : "Where " + field.name() + " is steepest")
                + ": its amplitudes, and its field and flux inside the medium."
                + (plots.views().texts().find("waves").filter(JsonValue::isTrue).isPresent()
                        ? " In a wave equation, smooth data in thin layers also set off fast ripples, which the closure leaves out."
                        : "");
        return new Picture("microscale-" + field.name(), caption, charts, 3, 500, 420);
    }

    private static JFreeChart amplitudes(Plots plots, FrameBuffer detail, Symbol.Field field, Aspect aspect) {
        LineChart chart = new LineChart();
        double length = plots.closure().to() - plots.closure().from();
        double reach =
                Math.max((detail.to() - detail.from()) / 2, Math.max(length / 10, 8 * length / plots.elements()));
        Function<Views.Kind, Optional<FrameBuffer>> near =
                kind -> plots.views().buffer(kind).flatMap(buffer -> lastFrameNear(buffer, detail, reach));
        Curves curves = new Curves(chart, field, aspect, 0);
        near.apply(Views.Kind.REFERENCE)
                .ifPresent(buffer -> curves.add("reference", Style.REFERENCE, LineChart.Mark.BAND, buffer, 1));
        near.apply(Views.Kind.CLASSICAL_PROFILES)
                .ifPresent(buffer ->
                        curves.add(plots.name("classical"), Style.CLASSICAL, LineChart.Mark.DASHES, buffer, 1));
        near.apply(Views.Kind.CLOSURE)
                .ifPresent(buffer -> curves.add("closure", Style.HOLISTIC, LineChart.Mark.LINE, buffer, 1));
        return chart.draw(
                "Amplitudes at t = " + Numbers.rounded(detail.times().get(0), 4),
                plots.coordinate(),
                aspect.label(field.name()));
    }

    /** A buffer's last frame within reach of the close-up's middle; nothing if it is of another time than the close-up. */
    private static Optional<FrameBuffer> lastFrameNear(FrameBuffer buffer, FrameBuffer detail, double reach) {
        int last = buffer.size() - 1;
        if (!buffer.times().get(last).equals(detail.times().get(0))) {
            return Optional.empty();
        }
        double middle = (detail.from() + detail.to()) / 2;
        double[] places = buffer.places();
        int[] near = IntStream.range(0, places.length)
                .filter(k -> Math.abs(places[k] - middle) <= reach)
                .toArray();
        FrameBuffer frame = FrameBuffer.atPlaces(
                buffer.fields(), buffer.from(), buffer.to(), StateLayout.pick(places, places.length, near));
        frame.add(buffer.times().get(last), StateLayout.pick(buffer.frames().get(last), places.length, near));
        return Optional.of(frame);
    }

    /** Adds one quantity of one frame from several buffers. */
    private record Curves(LineChart chart, Symbol.Field field, Aspect aspect, int frame) {
        /** The curve is drawn in so many equal pieces, with a gap between them. */
        void add(String label, Color colour, LineChart.Mark mark, FrameBuffer buffer, int pieces) {
            int each = buffer.places().length / pieces;
            IntUnaryOperator point = k -> k / (each + 1) * each + Math.min(k % (each + 1), each - 1);
            if (frame < buffer.size()) {
                IntToDoubleFunction height = k ->
                        k % (each + 1) == each ? Double.NaN : aspect.of(buffer.at(field, frame, point.applyAsInt(k)));
                chart.add(label, colour, mark, pieces * (each + 1), k -> buffer.places()[point.applyAsInt(k)], height);
            }
        }
    }
}
