package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.print.Json;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The frames of a run in one dimension for the page's time slider, thinned to keep the page small. */
final class LinePlayer {
    private static final int MOST_FRAMES = 101;
    private static final int MOST_POINTS = 300;

    /** Heights are whole numbers, which run from 0 to this over the vertical axis. A step is well below a pixel. */
    private static final int LEVELS = 2000;

    /** A curve looks flat if it spans less than this share of the vertical axis. */
    private static final double FLAT = 0.2;

    private record Scheme(String name, Color colour, LineChart.Mark mark, FrameBuffer buffer) {
        /** A rival may leave the plot, so that its blow-up does not flatten the others. */
        boolean setsAxis() {
            return mark == LineChart.Mark.BAND || mark == LineChart.Mark.LINE;
        }
    }

    private final Plots plots;
    private final int[] frames;

    /** In the order of drawing, so the main closure is last. */
    private final List<Scheme> schemes = new ArrayList<>();

    LinePlayer(Plots plots) {
        this.plots = plots;
        frames = Sampling.spread(plots.closure().size(), MOST_FRAMES);
        Views views = plots.views();
        views.buffer(Views.Kind.FINE)
                .ifPresent(buffer -> add("reference", Style.REFERENCE, LineChart.Mark.BAND, buffer));
        views.buffer(Views.Kind.CLASSICAL)
                .ifPresent(buffer -> add("classical", Style.CLASSICAL, LineChart.Mark.DASHES, buffer));
        views.compared(Views.Kind.CLOSURE)
                .forEach((scheme, buffer) -> add(scheme, plots.colour(scheme), LineChart.Mark.ASIDE, buffer));
        add("holistic", Style.HOLISTIC, LineChart.Mark.LINE, plots.closure());
    }

    private void add(String scheme, Color colour, LineChart.Mark mark, FrameBuffer buffer) {
        schemes.add(new Scheme(plots.name(scheme), colour, mark, buffer));
    }

    /** One aspect of a field, with a map for each scheme. */
    private record Quantity(String label, List<HeatMap> maps, Span span) {}

    Map<String, Object> data() {
        FrameBuffer closure = plots.closure();
        List<Quantity> quantities = plots.fields().stream()
                .flatMap(field -> Aspect.ofProfiles(field).stream().map(aspect -> quantity(field, aspect)))
                .toList();
        List<Double> times =
                Arrays.stream(frames).mapToObj(closure.times()::get).toList();
        return Json.object("coordinate", plots.coordinate())
                .with("from", closure.from())
                .with("to", closure.to())
                .with("levels", LEVELS)
                .with("times", times)
                .with("start", start(times, quantities.get(0)))
                .with("schemes", schemes.stream().map(LinePlayer::describe).toList())
                .with("quantities", quantities.stream().map(this::describe).toList());
    }

    private Quantity quantity(Symbol.Field field, Aspect aspect) {
        List<HeatMap> maps = schemes.stream()
                .map(scheme -> HeatMap.of(scheme.buffer(), field, aspect))
                .toList();
        Span span = Span.of(IntStream.range(0, maps.size())
                .filter(k -> schemes.get(k).setsAxis())
                .boxed()
                .flatMapToDouble(k -> maps.get(k).scaleValues(plots.blewUp())));
        return new Quantity(aspect.label(field.name()), maps, span.padded());
    }

    /** If the solution has decayed by the opening frame, the last one before it that still has a shape. */
    private int start(List<Double> times, Quantity shown) {
        int opening = OpeningFrame.among(times, plots.summary());
        HeatMap closure = shown.maps().get(schemes.size() - 1);
        for (int k = opening; k > 0; k--) {
            DoubleSummaryStatistics heights =
                    closure.row(frames[k]).map(shown.span()::share).summaryStatistics();
            if (heights.getMax() - heights.getMin() >= FLAT) {
                return k;
            }
        }
        return opening;
    }

    private static Map<String, Object> describe(Scheme scheme) {
        return Json.object("name", scheme.name())
                .with("colour", Style.css(scheme.colour().getRGB()))
                .with("mark", scheme.mark().name());
    }

    private Map<String, Object> describe(Quantity quantity) {
        Stream<?> curves = quantity.maps().stream().map(map -> heights(map, quantity.span()));
        return Json.object("label", quantity.label())
                .with("low", quantity.span().low())
                .with("high", quantity.span().high())
                .with("curves", curves.toList());
    }

    /** A scheme's heights in each frame that it reached. Those far outside the plot are brought nearer. */
    private List<List<Long>> heights(HeatMap map, Span span) {
        int all = map.buffer().places().length;
        int count = Math.min(all, MOST_POINTS);
        return Arrays.stream(frames)
                .filter(frame -> frame < map.buffer().size())
                .mapToObj(frame -> IntStream.range(0, count)
                        .mapToDouble(k -> span.share(between(map, frame, (k + 0.5) * all / count - 0.5)))
                        .mapToObj(share -> Math.round(LEVELS * (share < 4 ? Math.max(-3, share) : 4)))
                        .toList())
                .toList();
    }

    /** The value at a place that may lie between two of the map's points. */
    private static double between(HeatMap map, int frame, double place) {
        int point = (int) place;
        double value = map.values().at(frame, point);
        return place == point ? value : value + (place - point) * (map.values().at(frame, point + 1) - value);
    }
}
