package org.holistic.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;

/**
 * A closure in brief, for a run's page.
 *
 * @param formulas one for each field, in LaTeX
 */
public record ClosureDigest(String about, List<String> formulas) {
    /** A browser takes seconds to typeset many more terms than this. */
    private static final int MOST_TERMS = 400;

    public static ClosureDigest of(Closure closure) {
        return closure instanceof SeriesClosure series ? of(series) : of((SmoothClosure) closure);
    }

    private static ClosureDigest of(SeriesClosure closure) {
        Printer printer = new Printer(Notation.latex(closure), true);
        List<String> about = new ArrayList<>(List.of(ClosureText.describe(closure)));
        closure.walls().forEach(wall -> about.add(WallText.describe(closure, wall)));
        if (closure.rules().stream().anyMatch(rule -> rule.rate().size() > MOST_TERMS)) {
            about.add("It has " + closure.size() + " terms; 'holistic derive' prints them all.");
        }
        return new ClosureDigest(
                String.join(" ", about),
                closure.rules().stream()
                        .map(rule ->
                                printer.display(printer.notation().rate(rule.equation(), 0), rule.rate(), MOST_TERMS))
                        .toList());
    }

    private static ClosureDigest of(SmoothClosure closure) {
        Printer printer = new Printer(Notation.latex(closure), false);
        List<String> formulas = closure.forms().stream()
                .map(form -> IntStream.range(0, form.levels().size())
                        .filter(k -> !form.level(k).isZero())
                        .mapToObj(k -> "B_j^{(" + k + ")} \\left(" + printer.inline(form.tested(k)) + "\\right)")
                        .collect(Collectors.joining(" + ", "\\int ", " \\, dx = 0")))
                .toList();
        return new ClosureDigest(
                "Smooth closure of order " + closure.coupling().order() + " (width "
                        + closure.coupling().width()
                        + "), a Galerkin method: each field is a spline, and its residual is orthogonal to every B-spline B_j.",
                formulas);
    }
}
