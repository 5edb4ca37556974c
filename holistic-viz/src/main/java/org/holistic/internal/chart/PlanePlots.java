package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.PlaneFrames;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jfree.chart.JFreeChart;

/** All the plots of a run in two dimensions. */
record PlanePlots(JsonValue summary, Views views, PlaneFrames frames) implements RunPlots {
    /** With the player and the fonts, and in base 64, this keeps the page to about 5 MB. */
    private static final long ROOM_FOR_PICTURES = 1_900_000;

    private static final int PANELS = 3;

    @Override
    public Optional<Picture> mainPicture() {
        return Optional.empty();
    }

    @Override
    public List<Picture> otherPictures() {
        FrameBuffer stills = closure(PlaneFrames.Kind.STILLS);
        return Stream.of(
                        stills.fields().stream().map(field -> snapshots(stills, field)),
                        views.buffer(Views.Kind.PROBES).stream()
                                .flatMap(probes -> probes.fields().stream()
                                        .map(field -> ProbePicture.of(views, List.of("x", "y"), probes, field))),
                        ErrorPicture.of(views, this::label).stream())
                .flatMap(pictures -> pictures)
                .toList();
    }

    @Override
    public Film film() {
        FrameBuffer closure = closure(PlaneFrames.Kind.FILM);
        Map<String, FrameBuffer> rivals = new LinkedHashMap<>();
        frames.rivals().forEach((scheme, buffer) -> rivals.put(label(scheme), buffer));
        return new Film(
                "plane-player.js",
                "Each scheme's amplitudes. The colour scales change from frame to frame, and each difference has its own."
                        + PlaneMap.scaleNote(closure.grid()),
                new PlanePlayer(summary, closure, rivals, frames.buffer(PlaneFrames.Kind.REFERENCE_FILM)).data());
    }

    @Override
    public long roomForPictures() {
        return ROOM_FOR_PICTURES;
    }

    private FrameBuffer closure(PlaneFrames.Kind kind) {
        return frames.buffer(kind).orElseThrow(() -> views.texts().error("the closure's frames are missing"));
    }

    private String label(String scheme) {
        return views.texts().get("labels").find(scheme).map(JsonValue::text).orElse(scheme);
    }

    private Picture snapshots(FrameBuffer stills, Symbol.Field field) {
        Optional<FrameBuffer> reference = frames.buffer(PlaneFrames.Kind.REFERENCE_STILLS);
        Aspect aspect = field.kind() == Symbol.Kind.REAL ? Aspect.VALUE : Aspect.MAGNITUDE;
        List<JFreeChart> charts = new ArrayList<>();
        for (int frame = 0; frame < stills.size(); frame++) {
            String time = "t = " + Numbers.rounded(stills.times().get(frame), 6);
            List<PlanePanel> row = PlanePanel.ofFrame(stills, Map.of(), reference, field, aspect, frame);
            row.forEach(panel ->
                    charts.add(panel.map().draw(panel.title() + ", " + time, panel.quantity(), panel.scale())));
            if (reference.isPresent() && row.size() < PANELS) {
                charts.addAll(List.of(PlaneMap.blank("The reference did not reach " + time), PlaneMap.blank("")));
            }
        }
        String caption =
                (aspect == Aspect.VALUE ? "The field " : "The magnitude of ") + field.name() + " at a few times"
                        + (reference.isPresent()
                                ? ": the closure and the reference on one scale for each time, and their difference element by element."
                                : ", each on a scale of its own.");
        return PlaneMap.picture(
                "snapshots-" + field.name(),
                caption,
                stills.grid(),
                charts,
                reference.isPresent() ? PANELS : Math.min(2, charts.size()));
    }
}
