package org.holistic.internal.closure.coupling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.scheme.galerkin.WallRow;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Ties the elements together by smoothness: the field is a spline, and the PDE's residual is made orthogonal to all such
 * splines. That is a Galerkin method, and no part of the paper's.
 *
 * @param order the degree of the splines
 */
public record SmoothCoupling(int order, Amplitude amplitude) implements Coupling {
    /** The mass matrix's condition grows as (pi/2)^(2 degree); beyond this round-off spoils what the order gains. */
    public static final int HIGHEST_ORDER = 12;

    public SmoothCoupling(CouplingKeys keys) {
        this(keys.series().truncation().order(), keys.series().amplitude());
    }

    @Override
    public String name() {
        return "smooth";
    }

    @Override
    public SmoothCoupling withOrder(int other) {
        return new SmoothCoupling(other, amplitude);
    }

    @Override
    public Coupling refined(Geometry geometry) {
        return withOrder(order + 2);
    }

    @Override
    public List<Coupling> variants(Pde pde) {
        return IntStream.of(2, 3, 4, 6, 8).<Coupling>mapToObj(this::withOrder).toList();
    }

    @Override
    public Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("coupling", name());
        parameters.put("order", order);
        parameters.put("amplitude", amplitude.spelling());
        return parameters;
    }

    /** The least order at which the splines have the derivatives that a PDE needs. */
    public static int leastOrder(Pde pde) {
        return pde.equations().stream()
                .map(WeakForm::of)
                .mapToInt(WeakForm::leastDegree)
                .reduce(1, Math::max);
    }

    @Override
    public SmoothClosure derive(Pde pde, Geometry geometry, Progress progress) {
        CommonLimits.checkHasDerivative(pde);
        if (order > HIGHEST_ORDER) {
            throw new InputException("closure.order: the smooth coupling goes up to order " + HIGHEST_ORDER
                    + ", beyond which round-off spoils it");
        } else if (order < leastOrder(pde)) {
            throw pde.error(
                    "splines of degree " + order + " lack derivatives that this equation needs. Set closure.order = "
                            + leastOrder(pde) + " or more");
        }
        checkWalls(pde, geometry.boundary());
        pde.equations().stream()
                .filter(Equation::isConstraint)
                .forEach(equation -> checkDetermined(equation, geometry));
        return new SmoothClosure(
                pde,
                this,
                geometry,
                new Macroscale.Direct(pde, pde, geometry.boundary()),
                pde.equations().stream().map(WeakForm::of).toList());
    }

    private void checkWalls(Pde pde, Boundary boundary) {
        CommonLimits.checkLatticeIsPeriodic(pde, boundary);
        for (Side side : boundary.sides()) {
            for (WallRow row : WallPlan.of(pde, side, boundary.at(side)).rows()) {
                int highest = Jets.highestOrder(row.balance());
                if (highest > order) {
                    throw new InputException("domain." + side.spelling() + ": splines of degree " + order
                            + " lack a derivative that a condition holds. Set closure.order = " + highest + " or more");
                }
            }
        }
    }

    private static void checkDetermined(Equation constraint, Geometry geometry) {
        Predicate<Symbol> value = symbol -> symbol instanceof Symbol.Jet jet
                && jet.order() == 0
                && jet.field().name().equals(constraint.name());
        if (!constraint.rate().mentions(value)
                && geometry.conditions().stream()
                        .noneMatch(condition -> condition.balance().mentions(value))) {
            throw constraint
                    .source()
                    .error("this decides " + constraint.name()
                            + " only up to a constant. Give its value at a wall, or add a small term in "
                            + constraint.name() + " itself");
        }
    }
}
