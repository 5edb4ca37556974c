package org.holistic.internal.chart;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.views.Sampling;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The frames of a run in two dimensions for the page's time slider. Those of one panel are stacked in one image. */
record PlanePlayer(
        JsonValue summary, FrameBuffer closure, Map<String, FrameBuffer> rivals, Optional<FrameBuffer> reference) {
    private static final int MOST_CHARACTERS = 1_800_000;
    private static final int COLOUR_STOPS = 17;
    private static final int TRIAL_FRAMES = 3;

    /** Frames are left out until the rest fit, and a few on trial tell how many may. The first and the last always stay. */
    Map<String, Object> data() {
        int count = Math.min(closure.size(), fitting(TRIAL_FRAMES, length(data(TRIAL_FRAMES))));
        while (true) {
            Map<String, Object> data = data(count);
            int length = length(data);
            if (length <= MOST_CHARACTERS || count <= 2) {
                return data;
            }
            count = fitting(count, length);
        }
    }

    private static int length(Map<String, Object> data) {
        return Json.write(new Json.Compact(data)).length();
    }

    /** How many frames should fit with some room to spare, if so many take so many characters. */
    private static int fitting(int count, int length) {
        return Math.max(2, (int) (0.85 * count * MOST_CHARACTERS / length));
    }

    private Map<String, Object> data(int count) {
        int[] frames = Sampling.spread(closure.size(), count);
        List<Object> quantities = new ArrayList<>();
        for (Symbol.Field field : closure.fields()) {
            // The real part shows an error in the phase, which the magnitude hides.
            for (Aspect aspect : field.kind() == Symbol.Kind.REAL
                    ? List.of(Aspect.VALUE)
                    : List.of(Aspect.MAGNITUDE, Aspect.REAL_PART)) {
                Map<String, List<PlanePanel>> byTitle = Arrays.stream(frames)
                        .mapToObj(frame -> PlanePanel.ofFrame(closure, rivals, reference, field, aspect, frame))
                        .flatMap(List::stream)
                        .collect(Collectors.groupingBy(PlanePanel::title, LinkedHashMap::new, Collectors.toList()));
                List<Map<String, Object>> panels =
                        byTitle.values().parallelStream().map(this::strip).toList();
                quantities.add(Json.object("label", aspect.label(field.name())).with("panels", panels));
            }
        }
        Domain grid = closure.grid();
        List<Double> times =
                Arrays.stream(frames).mapToObj(closure.times()::get).toList();
        return Json.object("columns", grid.x().elements())
                .with("lines", grid.y().elements())
                .with("ratio", PlaneMap.ratio(grid))
                .with("schemes", 1 + rivals.size() + (reference.isPresent() ? 1 : 0))
                .with("times", times)
                .with("start", OpeningFrame.among(times, summary))
                .with("quantities", quantities);
    }

    /** One panel through time. */
    private Map<String, Object> strip(List<PlanePanel> frames) {
        int columns = closure.grid().x().elements();
        int lines = closure.grid().y().elements();
        PlanePanel first = frames.get(0);
        ColourMap colours = first.scale().colours();
        BufferedImage image =
                new BufferedImage(columns, lines * frames.size(), BufferedImage.TYPE_BYTE_INDEXED, colours.palette());
        for (int line = 0; line < image.getHeight(); line++) {
            PlanePanel panel = frames.get(line / lines);
            for (int column = 0; column < columns; column++) {
                double share = panel.scale().span().share(panel.map().atPixel(column, line % lines));
                image.getRaster().setSample(column, line, 0, ColourMap.shade(share));
            }
        }
        Stream<String> stops =
                IntStream.range(0, COLOUR_STOPS).mapToObj(k -> Style.css(colours.at(k / (COLOUR_STOPS - 1.0))));
        Stream<?> ranges =
                frames.stream().map(panel -> panel.scale().span()).map(span -> List.of(span.low(), span.high()));
        String png = Base64.getEncoder().encodeToString(Png.encode(image, first.title()));
        return Json.object("title", first.title())
                .with("colours", stops.toList())
                .with("ranges", ranges.toList())
                .with("image", "data:image/png;base64," + png);
    }
}
