package org.holistic.internal.input;

import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

/** Reads the {@code [time]} table. */
record TimeReader(Settings settings, Map<String, Double> parameters) {
    private static final int DEFAULT_FRAMES = 101;

    /** A frame in the plane is far larger. */
    private static final int DEFAULT_PLANE_FRAMES = 21;

    /** In a run's description, this marks a tolerance that followed the grid. */
    static final String LOOSEST = "loosest_tolerance";

    private static final double LEAST_FOR_COMPLEX_FIELDS = 1e-12;
    private static final int MOST_FRAMES = 1_000_001;

    Optional<Double> end() {
        return settings.get("time.end").map(end -> end.positive(parameters));
    }

    Frames frames(double end, Domain domain) {
        int usualCount = domain.isLine() ? DEFAULT_FRAMES : DEFAULT_PLANE_FRAMES;
        Optional<Setting> count = settings.get("time.frames");
        Optional<Setting> every = settings.get("time.every");
        if (every.isEmpty()) {
            return Frames.evenly(
                    end, count.map(s -> s.whole(parameters, 2, MOST_FRAMES)).orElse(usualCount));
        } else if (count.isPresent()) {
            throw every.get().error("give either time.frames or time.every, not both");
        }
        double interval = every.get().positive(parameters);
        if (end / interval >= MOST_FRAMES) {
            throw every.get().error("this makes more than the limit of " + MOST_FRAMES + " frames");
        }
        return Frames.every(interval, end);
    }

    Stepping stepping() {
        return new Stepping(
                settings.get("time.integrator")
                        .map(s -> s.choice(Stepping.Integrator.class))
                        .orElse(Stepping.DEFAULT.method()),
                settings.get("time.step").stream()
                        .mapToDouble(s -> s.positive(parameters))
                        .findFirst(),
                settings.get("time.tolerance").map(this::tolerance).orElse(Stepping.DEFAULT.tolerance()),
                settings.get("time.threads")
                        .map(s -> s.whole(parameters, 1, 1024))
                        .orElse(Stepping.DEFAULT.threads()));
    }

    private double tolerance(Setting setting) {
        double tolerance = setting.number(parameters);
        if (tolerance < 1e-15 || tolerance > 0.1) {
            throw setting.error("must lie between 1e-15 and 0.1");
        }
        return tolerance;
    }

    Map<String, Object> describe(Frames frames, Stepping stepping) {
        Map<String, Object> time = Json.object("end", frames.endTime());
        time.putAll(
                settings.get("time.every").isPresent()
                        ? Map.of("every", frames.every().doubleValue())
                        : Map.of("frames", frames.count()));
        time.putAll(
                Json.object("integrator", Setting.spelling(stepping.method())).with("tolerance", stepping.tolerance()));
        stepping.step().ifPresent(step -> time.put("step", step));
        stepping.gridOrder().ifPresent(order -> time.put(LOOSEST, Stepping.LOOSEST_TOLERANCE));
        return time;
    }

    /** The same for a run. Where the smooth closure's steps are left wholly to the program, their tolerance follows its grid's error. */
    Stepping stepping(Coupling coupling, Pde pde) {
        Stepping plain = stepping();
        boolean open = !settings.has("time.tolerance")
                && plain.method() == Stepping.Integrator.AUTO
                && plain.step().isEmpty();
        // Errors in a complex field's phase are not damped, and an unstable wave amplifies them many times over.
        boolean complex = pde.fields().stream().anyMatch(field -> field.kind() != Symbol.Kind.REAL);
        return open && coupling instanceof SmoothCoupling
                ? plain.following(coupling.order(), complex ? LEAST_FOR_COMPLEX_FIELDS : plain.tolerance())
                : plain;
    }
}
