package org.holistic.internal.export;

import java.util.List;
import org.holistic.InputException;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** Refuses the equations and walls that the templates of a smooth closure cannot serve. */
final class ExportLimits {
    private ExportLimits() {}

    static InputException refusal(Equation equation, String what) {
        return equation.source().error("export cannot write the smooth closure " + what);
    }

    static void checkHeld(Equation equation, Polynomial value) {
        if (value.mentions(Jets::isJet)) {
            throw refusal(equation, "with a value at a wall that is held in terms of a field");
        }
    }

    static void check(Pde pde, List<WallPlan> walls) {
        for (Equation equation : pde.equations()) {
            if (equation.isConstraint()) {
                throw refusal(
                        equation,
                        pde.isDefinition(equation)
                                ? "with a defined field. Write " + equation.name() + " out in the other equations"
                                : "of a constraint");
            }
        }
        walls.forEach(wall -> check(pde, wall));
    }

    private static void check(Pde pde, WallPlan wall) {
        String place = " at the " + wall.side().spelling() + " wall";
        for (Principal lead : Principal.of(pde)) {
            if (lead.order() % 2 == 1) {
                throw refusal(
                        lead.equation(),
                        "of an odd order between walls, where a run's numbers decide which conditions hold");
            } else if (!lead.isOwn()) {
                throw refusal(lead.equation(), "between walls where one field leads another's equation");
            } else if (wall.count().taken().getOrDefault(lead, List.of()).size() < lead.order() / 2) {
                throw refusal(
                        lead.equation(),
                        "with a condition missing" + place + ". On an axis, give "
                                + lead.field().name() + "_x = 0");
            }
        }
        if (!wall.otherRows().isEmpty()) {
            throw refusal(
                    pde.equation(wall.otherRows().get(0).test().field()),
                    "with a condition" + place + " that gives neither a flux nor one derivative outright");
        }
    }
}
