package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Coordinate;
import org.holistic.internal.symbolic.syntax.Source;

/** All the plots of a run in one dimension. */
public record Plots(JsonValue summary, Views views) implements RunPlots {
    @Override
    public Optional<Picture> mainPicture() {
        return Optional.of(SpaceTimePicture.of(this, fields().get(0)));
    }

    @Override
    public List<Picture> otherPictures() {
        List<Picture> pictures = new ArrayList<>();
        views.buffer(Views.Kind.MEDIUM).ifPresent(medium -> pictures.add(MediumPicture.of(this, medium)));
        for (Symbol.Field field : fields()) {
            if (!field.equals(fields().get(0))) {
                pictures.add(SpaceTimePicture.of(this, field));
            }
            pictures.add(ProfilePicture.of(this, field));
            views.buffer(Views.Kind.DETAIL)
                    .ifPresent(detail -> pictures.add(ProfilePicture.microscale(this, detail, field)));
            views.buffer(Views.Kind.PROBES)
                    .ifPresent(probes -> pictures.add(ProbePicture.of(views, List.of(coordinate()), probes, field)));
        }
        ErrorPicture.of(views, this::name).ifPresent(pictures::add);
        return pictures;
    }

    @Override
    public Film film() {
        return new Film(
                "line-player.js",
                "Each coarse scheme's amplitudes, over the reference where there is one. Clear a box to hide a scheme.",
                new LinePlayer(this).data());
    }

    @Override
    public long roomForPictures() {
        return Long.MAX_VALUE;
    }

    /** Whether plots can have labels on this machine. */
    public static boolean canDrawText() {
        return Fonts.PLAIN.isPresent();
    }

    FrameBuffer closure() {
        return views.buffer(Views.Kind.CLOSURE)
                .orElseThrow(() -> views.texts().error("the closure's frames are missing"));
    }

    List<Symbol.Field> fields() {
        return closure().fields();
    }

    /** What the problem calls x. */
    String coordinate() {
        return summary.find("problem")
                .map(problem -> {
                    JsonValue typed = problem.get("equation");
                    List<String> equations = typed.value() instanceof List ? typed.texts() : List.of(typed.text());
                    return Coordinate.of(
                            equations.stream()
                                    .map(text -> new Source("equation", text))
                                    .toList(),
                            problem.get("parameters").members().keySet());
                })
                .orElse("x");
    }

    boolean spansDomain(FrameBuffer buffer) {
        return buffer.to() - buffer.from()
                > (1 - 1e-9) * (closure().to() - closure().from());
    }

    boolean blewUp() {
        return summary.find("failure").isPresent();
    }

    String name(String scheme) {
        return summary.get("schemes", scheme, "name").text();
    }

    int points(String scheme) {
        return summary.get("schemes", scheme, "points").whole(Integer.MAX_VALUE);
    }

    /** Runs that do not store the number had one point an element. */
    int elements() {
        return views.texts()
                .find("elements")
                .map(count -> count.whole(Integer.MAX_VALUE))
                .orElseGet(() -> points("holistic"));
    }

    Color colour(String compared) {
        return Style.compared(views, compared);
    }
}
