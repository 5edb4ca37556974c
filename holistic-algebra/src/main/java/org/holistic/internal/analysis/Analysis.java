package org.holistic.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/** All that is known of a closure on equal elements without running it. */
public sealed interface Analysis permits SeriesAnalysis, SmoothAnalysis {
    /** The version of the JSON. */
    int FORMAT = 1;

    /**
     * The numbers to analyse with.
     *
     * @param constants present if every parameter has a value
     * @param gamma the strength of a series' coupling
     */
    record Givens(Optional<Constants> constants, UniformState state, int elements, double gamma, List<String> notes) {
        /** Why there is no dispersion curve with these numbers, or what was frozen to find one. */
        List<String> notesOn(Optional<Dispersion> dispersion, Closure closure) {
            if (dispersion.isEmpty() && constants.isPresent()) {
                return List.of(
                        "The closure is singular at the mean of the initial data, so it has no dispersion curve there.");
            } else if (dispersion.isPresent()
                    && closure.macroscale().limit().mentions(s -> s == Symbol.Own.X || s == Symbol.Own.T)) {
                return List.of(
                        "The modes are those of the coefficients at x = " + Numbers.brief(state.x()) + " and t = 0.");
            }
            return List.of();
        }
    }

    /** Refuses a constraint, unless it only defines a field. */
    static void checkCovers(Pde pde) {
        for (Equation equation : pde.equations()) {
            if (equation.isConstraint() && !pde.isDefinition(equation)) {
                throw equation.source()
                        .error(
                                "analyse does not cover a constraint. 'holistic converge' measures the order, and 'holistic derive' prints the closure");
            }
        }
    }

    static Analysis of(Closure closure, Givens givens) {
        return closure instanceof SmoothClosure smooth
                ? SmoothAnalysis.of(smooth, givens)
                : SeriesAnalysis.of((SeriesClosure) closure, givens);
    }

    Closure closure();

    /** Present if the parameters have values. */
    Optional<Dispersion> dispersion();

    /** For a person to read. */
    String text(boolean latex);

    /** For a program to read. Polynomials are lists of terms, as in a closure's JSON. */
    Map<String, Object> json();
}
