package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.manifold.Split;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.galerkin.ConditionCount;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.syntax.Source;

/** Refuses the problems that a series coupling cannot close. */
final class SeriesLimits {
    private SeriesLimits() {}

    private static final String USE_SMOOTH = ". Use closure.coupling = \"smooth\"";

    private static final String USE_AUTO = ". Use closure.coupling = \"auto\" or \"smooth\"";

    /** A series expands its coefficients in x and t, or averages them over a period. */
    static void checkCoefficients(Pde pde, Geometry geometry) {
        checkKind(pde, geometry.boundary());
        if (geometry.medium().isPresent() && geometry.periodicMedium().isEmpty()) {
            throw new InputException("medium.period: a series coupling needs a medium with a period" + USE_SMOOTH);
        }
        Stream.concat(
                        pde.equations().stream()
                                .filter(equation -> equation.rate().mentions(Smooth::isRough))
                                .map(Equation::source),
                        geometry.conditions().stream()
                                .filter(condition -> condition.balance().mentions(Smooth::isRough))
                                .map(WallCondition::source))
                .findFirst()
                .ifPresent(place -> {
                    throw place.error("a series coupling needs smooth functions, with no jump or kink" + USE_SMOOTH);
                });
    }

    static void checkLeading(SeriesDerivation derivation, Equation equation, int order) {
        Source source = equation.source();
        SeriesCoupling coupling = derivation.coupling();
        Geometry geometry = derivation.geometry();
        if (order == 0
                && coupling.options().leading().isEmpty()
                && derivation.pde().equations().size() == 1) {
            throw source.error(
                    "no leading term: no derivative of " + equation.name() + " stands in a term"
                            + " that is linear in the derivatives and free of small parameters. With closure.leading = 0"
                            + " the subgrid field is interpolated instead, and closure.coupling = \"smooth\" needs no leading term");
        } else if (!coupling.takesLeading(order)) {
            throw source.error("the " + coupling.name()
                    + " coupling needs a leading derivative of even order, and this one is of order " + order
                    + USE_AUTO);
        } else if (geometry.spacing() == Spacing.UNEQUAL
                && ((order != 0 && order != 2) || geometry.medium().isPresent())) {
            throw source.error(
                    "unequal elements need a second-order leading term, and no medium, under a series coupling"
                            + USE_AUTO);
        }
    }

    /** Each field with a second-order leading term takes one condition at each wall, and no other field takes any. */
    static void checkWalls(Pde typed, List<Split> splits, Boundary boundary) {
        CommonLimits.checkLatticeIsPeriodic(typed, boundary);
        for (Split split : splits) {
            String name = split.equation().name();
            for (Side side : boundary.sides()) {
                checkOrder(
                        typed, name, split.order(), boundary.conditions().get(0).source());
                checkCount(name, split.order(), side, boundary.at(side));
            }
        }
    }

    /** A series expands a rate that is given outright, under Dirichlet, Neumann or Robin conditions. */
    private static void checkKind(Pde pde, Boundary boundary) {
        for (Equation equation : pde.equations()) {
            if (equation.isConstraint()) {
                throw equation.source()
                        .error("a series coupling needs a time derivative in each equation" + USE_SMOOTH);
            } else if (equation.rate().mentions(pde::isUnknownRate)) {
                throw equation.source()
                        .error(
                                "a series coupling needs each time derivative given outright, with no mixed derivative such as u_xxt"
                                        + USE_SMOOTH);
            }
        }
        for (WallCondition condition : boundary.conditions()) {
            if (!condition.isPlain()) {
                throw condition
                        .source()
                        .error(
                                "a series coupling needs each condition to be linear in one field and its first x-derivative"
                                        + USE_SMOOTH);
            }
        }
    }

    private static void checkOrder(Pde typed, String name, int leading, Source place) {
        int highest = Jets.highestOrder(typed.equation(name).rate());
        if (highest > 2 || leading == 1) {
            throw place.error(
                    "between walls a series coupling needs a second-order leading term and no higher derivative, but the"
                            + " equation for " + name + " is of order " + (highest > 2 ? highest : 1)
                            + " in x" + USE_SMOOTH);
        }
    }

    private static void checkCount(String name, int leading, Side side, List<WallCondition> conditions) {
        List<WallCondition> own =
                conditions.stream().filter(c -> c.field().name().equals(name)).toList();
        if (leading == 0 && !own.isEmpty()) {
            throw own.get(0)
                    .source()
                    .error(name
                            + " has no second-order leading term, so under a series coupling it takes no boundary condition"
                            + USE_SMOOTH);
        } else if (own.size() > 1) {
            throw ConditionCount.secondCondition(own.get(1), name);
        } else if (leading > 0 && own.isEmpty()) {
            throw ConditionCount.noCondition(side, name);
        }
    }
}
