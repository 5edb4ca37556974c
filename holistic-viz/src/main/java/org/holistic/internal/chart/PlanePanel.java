package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** One of the maps that stand side by side to show a frame. */
record PlanePanel(String title, String quantity, PlaneMap map, ColourScale scale) {
    /**
     * Each scheme that reached the frame, on one scale, and then each one's difference from the reference.
     *
     * @param rivals further schemes by title. They do not set the scale, since one may be blowing up.
     */
    static List<PlanePanel> ofFrame(
            FrameBuffer closure,
            Map<String, FrameBuffer> rivals,
            Optional<FrameBuffer> reference,
            Symbol.Field field,
            Aspect aspect,
            int frame) {
        Function<FrameBuffer, Optional<PlaneMap>> reached = buffer ->
                frame < buffer.size() ? Optional.of(PlaneMap.of(buffer, field, aspect, frame)) : Optional.empty();
        PlaneMap own = PlaneMap.of(closure, field, aspect, frame);
        Optional<PlaneMap> truth = reference.flatMap(reached);
        Map<String, PlaneMap> schemes = new LinkedHashMap<>(Map.of("Closure", own));
        rivals.forEach((title, buffer) -> reached.apply(buffer).ifPresent(map -> schemes.put(title, map)));

        String quantity = aspect.label(field.name());
        ColourScale shared = ColourScale.sequential(
                Stream.concat(Stream.of(own), truth.stream()).flatMapToDouble(PlaneMap::stream));
        List<PlanePanel> panels = new ArrayList<>();
        schemes.forEach((title, map) -> panels.add(new PlanePanel(title, quantity, map, shared)));
        truth.ifPresent(right -> {
            panels.add(new PlanePanel("Reference", quantity, right, shared));
            schemes.forEach((title, map) -> {
                PlaneMap difference = map.minus(right);
                panels.add(new PlanePanel(
                        title + " minus reference",
                        "difference in " + quantity,
                        difference,
                        ColourScale.diverging(difference.stream())));
            });
        });
        return panels;
    }
}
