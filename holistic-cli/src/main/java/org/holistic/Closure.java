package org.holistic;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.print.ClosureJson;
import org.holistic.internal.print.ClosureText;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.PlaneJson;
import org.holistic.internal.print.PlaneText;

/** An exact holistic closure, as {@code holistic derive} prints it. */
public final class Closure {
    private final Supplier<String> text;
    private final Supplier<String> latex;
    private final Supplier<Map<String, Object>> json;
    private final List<String> warnings;

    Closure(org.holistic.internal.closure.coupling.Closure derived, List<String> warnings) {
        text = () -> ClosureText.of(derived, false, false);
        latex = () -> ClosureText.of(derived, true, false);
        json = () -> ClosureJson.of(derived, false);
        this.warnings = List.copyOf(warnings);
    }

    Closure(PlaneClosure derived, List<String> warnings) {
        text = () -> PlaneText.of(derived, false, false);
        latex = () -> PlaneText.of(derived, true, false);
        json = () -> PlaneJson.of(derived, false);
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the closure for a person to read} */
    public String text() {
        return text.get();
    }

    /** {@return the closure as a fragment of LaTeX that needs only amsmath} */
    public String latex() {
        return latex.get();
    }

    /** {@return the closure in the exchange format, which the key {@code closure.file} reads in one dimension} */
    public String json() {
        return Json.write(json.get());
    }

    /** {@return what is wrong with the closure, or what the program chose for it, in sentences} */
    public List<String> warnings() {
        return warnings;
    }
}
