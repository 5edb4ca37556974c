package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.pde.Equation;

/** What a closure keeps of a PDE's symmetry and conservation laws. */
interface Structure {
    /** Whether a property holds. That of a series may depend on gamma. */
    enum Answer {
        YES,
        EVERY_GAMMA,
        FULL_COUPLING,
        NO,
        UNDECIDED;

        static Answer of(boolean holds) {
            return holds ? YES : NO;
        }

        boolean holds() {
            return this != NO && this != UNDECIDED;
        }

        String sentence(String subject, String property) {
            return subject
                    + switch (this) {
                        case YES -> " is " + property + ".";
                        case EVERY_GAMMA -> " is " + property + ", for every gamma.";
                        case FULL_COUPLING -> " is " + property + ", at gamma = 1.";
                        case NO -> " is not " + property + ".";
                        case UNDECIDED -> " may or may not be " + property + ": the exact stencils do not decide it.";
                    };
        }

        /** {@link Json} writes NaN as null. */
        Object json() {
            return this == UNDECIDED ? (Object) Double.NaN : (Object) holds();
        }
    }

    List<Equation> equations();

    boolean isLinear();

    /** Whether the linearisation about zero equals its adjoint, or with a sign of -1, minus it. */
    Answer isAdjoint(int sign);

    Answer keeps(Invariant invariant, Equation equation);

    /** Whether an equation's mass and norm have no weight. Only then are they those of the PDE. */
    default boolean isUnweighted(Equation equation) {
        return true;
    }

    /** The sentences on symmetry. */
    default String symmetry() {
        String operator = isLinear() ? "The operator" : "The linear part of the operator, about zero,";
        Answer self = isAdjoint(1);
        Answer skew = isAdjoint(-1);
        return !self.holds() && skew.holds()
                ? skew.sentence(operator, "skew-adjoint")
                : self.sentence(operator, "self-adjoint");
    }

    default void addTo(Document document) {
        List<String> lines = new ArrayList<>(List.of(symmetry()));
        for (Equation equation : equations()) {
            Invariant.of(equation).forEach(invariant -> lines.add(conservation(invariant, equation)));
        }
        document.heading("Symmetry and conservation").paragraph(String.join("\n", lines));
    }

    private String conservation(Invariant invariant, Equation equation) {
        String quantity = (invariant == Invariant.MASS ? "The mass of " : "The squared norm of ")
                + equation.name()
                + (equation.timeOrder() == 2 ? "_t" : "");
        String own = keeps(invariant, equation).sentence(quantity, "conserved");
        if (!isUnweighted(equation)) {
            return own;
        }
        return own
                + (invariant.isKeptBy(equation, List.of())
                        ? " The PDE conserves it."
                        : " The PDE does not conserve it.");
    }

    default Map<String, Object> json() {
        Map<String, Object> conserves = Json.keyed(
                equations(),
                Equation::name,
                equation -> Json.object("mass", keeps(Invariant.MASS, equation).json())
                        .with("norm", keeps(Invariant.NORM, equation).json()));
        return Json.object("self_adjoint", isAdjoint(1).json())
                .with("skew_adjoint", isAdjoint(-1).json())
                .with("conserves", conserves);
    }
}
