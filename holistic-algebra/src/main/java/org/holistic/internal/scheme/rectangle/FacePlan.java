package org.holistic.internal.scheme.rectangle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holistic.InputException;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.galerkin.Inflow;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * How a scheme meets the conditions on one face: as it would at a wall of the equations across that face.
 *
 * @param across those equations, in which the face's own axis is called x
 */
public record FacePlan(Face face, Pde across, WallPlan wall) {
    public static FacePlan of(PlanePde equations, Face face) {
        Pde across = equations.across(face.axis());
        List<WallCondition> conditions = equations.across(face);
        FacePlan plan;
        try {
            plan = new FacePlan(face, across, WallPlan.of(across, face.side(), conditions));
        } catch (InputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            throw face.axis() == Axis.X
                    ? refusal
                    : new InputException(message.replaceAll("\\b" + face.side().spelling() + "\\b", face.spelling())
                            .replace("_x = 0", "_y = 0"));
        }
        plan.check();
        return plan;
    }

    /** The plan of each wall. */
    public static List<FacePlan> all(PlanePde equations) {
        return equations.walls().stream().map(face -> of(equations, face)).toList();
    }

    private InputException error(String message) {
        return new InputException("domain." + face.spelling() + ": " + message);
    }

    private void check() {
        wall.count().taken().forEach((lead, own) -> {
            if (own.size() < lead.order() / 2) {
                throw error(lead.field().name() + " needs "
                        + (lead.order() < 4 ? "a condition" : lead.order() / 2 + " conditions") + " here");
            }
        });
        if (wall.rows().size() > wall.held().size()) {
            throw error("in two dimensions a condition must give a field's value, or a derivative across the wall");
        }
        List<Symbol.Jet> slopes =
                carried().stream().map(lead -> new Symbol.Jet(lead.field(), 1)).toList();
        for (Principal lead : carried()) {
            if (!lead.isOwn()
                    || slopes.stream()
                                    .filter(slope -> lead.equation().rate().mentions(slope::equals))
                                    .count()
                            > 1) {
                throw error("in two dimensions a first-order system needs periodic axes; write waves with u_tt");
            }
        }
        for (WallCondition condition : wall.count().upwinded()) {
            if (!condition.isPlain() || condition.balance().mentions(Jets::isDerivative)) {
                throw condition
                        .source()
                        .error(
                                "in two dimensions a first-order equation takes its value where it enters, and nothing where it leaves");
            }
        }
    }

    /** The fields that are carried across the face. */
    List<Principal> carried() {
        return Principal.of(across).stream().filter(Principal::isHyperbolic).toList();
    }

    private Polynomial turned(Polynomial expression) {
        return PlanePde.turned(face.axis(), expression);
    }

    /** Refuses a face by which a field enters at the start, if no condition says with what value. */
    void checkInflow(Start start, Constants constants) {
        Grid grid = start.domain().along(face.axis());
        Polynomial place = Polynomial.of(Rational.ofDecimal(face.side() == Side.LEFT ? grid.from() : grid.to()));
        for (Principal lead : carried()) {
            Polynomial speed = turned(lead.coefficient().substitute(Symbol.Own.X, place))
                    .times(Rational.of(-face.side().inward()));
            if (inflow(lead.field()).isEmpty()
                    && !speed.mentions(Jets::isJet)
                    && start.samples(speed, constants).stream().anyMatch(value -> value.getReal() > 1e-12)) {
                throw error(lead.field().name() + " enters here, so it needs a value, such as \""
                        + lead.field().name() + " = 0\"");
            }
        }
    }

    private Optional<WallCondition> inflow(Symbol.Field field) {
        return wall.count().upwinded().stream()
                .filter(condition -> condition.field().equals(field))
                .findFirst();
    }

    /** The derivatives across the face that are held of one field, lowest first, with their values in x and y. */
    public SortedMap<Integer, Polynomial> held(Symbol.Field field) {
        SortedMap<Integer, Polynomial> held = new TreeMap<>();
        wall.held().forEach((jet, value) -> {
            if (jet.field().equals(field)) {
                held.put(jet.order(), turned(value));
            }
        });
        return held;
    }

    /**
     * The boundary terms of one equation. The flux is taken with what the conditions give. A derivative that was not
     * integrated by parts enters as it would have: through the gap between what they give and what the field has.
     */
    public List<PlaneScheme.Term> terms(PlaneForm form) {
        Symbol.Field field = form.equation().field();
        Polynomial flux = turned(form.flux(face.axis()));
        Polynomial source = turned(form.source());
        List<PlaneScheme.Term> terms = new ArrayList<>();
        for (int j = 0; j < Math.max(1, Jets.highestOrder(across.equation(field).rate())); j++) {
            Polynomial value = gaps(source, j + 1)
                    .plus(j == 0 ? wall.imposed(flux) : gaps(flux, j))
                    .times(Rational.of(
                            j % 2 == 0 ? -face.side().inward() : face.side().inward()));
            if (j == 0 && inflow(field).isPresent()) {
                value = value.plus(
                        Inflow.upwindFlux(across.equation(field), inflow(field).orElseThrow()));
            }
            if (!held(field).containsKey(j)) {
                terms.add(new PlaneScheme.Term(
                        field, face.axis() == Axis.X ? j : 0, face.axis() == Axis.X ? 0 : j, turned(value)));
            }
        }
        return terms;
    }

    /** The gaps in the derivatives so many orders below those of an expression, each times its coefficient. */
    private Polynomial gaps(Polynomial expression, int below) {
        Accumulator sum = new Accumulator();
        for (Symbol.Jet jet : Jets.in(expression)) {
            if (jet.order() > below) {
                Polynomial lower = Polynomial.of(jet.withOrder(jet.order() - below));
                sum.addProduct(
                        wall.imposed(Calculus.derivative(expression, jet)),
                        wall.imposed(lower).minus(lower));
            }
        }
        return sum.toPolynomial();
    }
}
