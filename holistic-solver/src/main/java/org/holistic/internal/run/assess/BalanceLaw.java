package org.holistic.internal.run.assess;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Run;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.rectangle.PlaneForm;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.features.Box;
import org.holistic.internal.symbolic.features.Enclosure;
import org.holistic.internal.symbolic.features.Interval;
import org.holistic.internal.symbolic.features.MeanBounds;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.FluxForm;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A field whose mean changes only by sources and wall fluxes that are given outright. What those add is bounded from
 * their formulas, with none of a scheme's grids, rules or steps, so this finds what all schemes miss alike.
 *
 * @param change bounds on the change of the mean from the start to the end of the run
 */
record BalanceLaw(Symbol.Field field, Interval change) {

    /** Those that a problem's real fields obey. */
    static List<BalanceLaw> of(Problem problem) {
        Pde pde = problem.pde();
        return pde.equations().stream()
                .filter(own -> pde.isExplicit()
                        && own.field().kind() == Symbol.Kind.REAL
                        && Evaluator.isConstant(own.capacity()))
                .flatMap(own -> divergenceForm(own, problem.domain()).flatMap(form -> of(form, problem)).stream())
                .toList();
    }

    /** The rate as fluxes and a source that holds no field, if it is that. */
    private static Optional<PlaneForm> divergenceForm(Equation equation, Domain domain) {
        PlaneForm typed;
        try {
            typed = PlaneForm.of(equation);
        } catch (InputException noSuchForm) {
            return Optional.empty();
        }
        Polynomial rest = Jets.termsWith(typed.source(), Jets::isJet);
        Polynomial alongY = Jets.termsWith(rest, symbol -> symbol instanceof Symbol.Jet jet && jet.yOrder() > 0);
        Polynomial source = typed.source().minus(rest);
        return flux(rest.minus(alongY), Axis.X, domain)
                .flatMap(x -> flux(alongY, Axis.Y, domain)
                        .map(y -> new PlaneForm(
                                equation,
                                source,
                                typed.xFlux().plus(x),
                                typed.yFlux().plus(y))));
    }

    /** The flux whose derivative some terms are. Around a ring, one that holds the coordinate may not join up. */
    private static Optional<Polynomial> flux(Polynomial terms, Axis axis, Domain domain) {
        return FluxForm.of(PlanePde.turned(axis, terms), Polynomial.ZERO)
                .filter(form -> form.source().isZero() && !form.flux().mentions(Jets::isShifted))
                .filter(form -> !(form.flux().mentions(Symbol.Own.X::equals)
                        && domain.along(axis).periodic()))
                .map(form -> PlanePde.turned(axis, form.flux()));
    }

    private static Optional<BalanceLaw> of(PlaneForm form, Problem problem) {
        Domain domain = problem.domain();
        Box whole = domain.box().with(Symbol.Own.T, 0, problem.frames().endTime());
        Optional<Interval> change = added(form.source(), whole, form.equation(), problem);
        for (Axis axis : Axis.first(domain.dimensions())) {
            Grid grid = domain.along(axis);
            for (Side side : problem.model().along(axis).boundary().sides()) {
                double place = Quadrature.atWall(grid, side).centre(0);
                Polynomial inward = fluxAtWall(form, Face.of(axis, side), problem)
                        .times(Rational.ofDecimal(-side.inward() / grid.length()));
                Optional<Interval> more =
                        added(inward, whole.with(axis.coordinate(), place, place), form.equation(), problem);
                change = change.flatMap(sum -> more.map(sum::plus));
            }
        }
        return change.map(
                bounds -> new BalanceLaw(form.equation().field(), bounds.plus(drift(form.equation(), problem))));
    }

    private static Polynomial fluxAtWall(PlaneForm form, Face face, Problem problem) {
        Axis axis = face.axis();
        Equation across = form.equation().map(part -> PlanePde.turned(axis, part));
        List<WallCondition> conditions = problem.model().along(axis).boundary().at(face.side()).stream()
                .map(condition -> condition.withBalance(PlanePde.turned(axis, condition.balance())))
                .toList();
        return PlanePde.turned(axis, Invariant.fluxAtWall(PlanePde.turned(axis, form.flux(axis)), across, conditions));
    }

    /** What a term adds to the mean by the end; nothing if it holds a field. In a wave equation it is integrated twice. */
    private static Optional<Interval> added(Polynomial term, Box box, Equation equation, Problem problem) {
        Polynomial end = Polynomial.of(Rational.ofDecimal(box.t().high()));
        Polynomial left = equation.timeOrder() == 1 ? Polynomial.ONE : end.minus(Polynomial.of(Symbol.Own.T));
        Polynomial given =
                Substitution.cancelled(term).times(equation.capacity().pow(-1));
        return Optional.of(given.times(end).times(left.grouped()))
                .filter(Enclosure::takes)
                .map(formula -> MeanBounds.of(formula, box, problem.constants(problem.grid())));
    }

    /** What a wave's initial velocity adds. */
    private static Interval drift(Equation equation, Problem problem) {
        if (equation.timeOrder() == 1) {
            return Interval.of(0);
        }
        double[] velocity = problem.start().measure(List.of(equation.driven()), Amplitude.AVERAGE);
        return Interval.of(problem.frames().endTime() * mean(velocity, 0, problem.domain()));
    }

    private static double mean(double[] averages, int start, Domain domain) {
        return IntStream.range(0, domain.elements())
                .mapToDouble(k -> domain.share(k) * averages[start + k])
                .sum();
    }

    /** A finding if a finished run breaks the law, with the least error that this proves of it. */
    Optional<Finding.Imbalance> check(Run run) {
        Problem problem = run.problem();
        Domain domain = run.measuredOn();
        List<Symbol.Field> fields = problem.pde().fields();
        StateLayout layout = new StateLayout(fields, domain.elements());
        double[] first = problem.start().on(domain).measure(fields, Amplitude.AVERAGE);
        double[] last = run.simulation()
                .code()
                .amplitudes(
                        domain,
                        Amplitude.AVERAGE,
                        run.frames().endTime(),
                        run.states().get(run.lastFrame()));
        double seen = mean(last, layout.start(field), domain) - mean(first, layout.start(field), domain);
        double gap = Math.max(change.low(), Math.min(change.high(), seen)) - seen;
        if (!(Math.abs(gap) > 0)) {
            return Optional.empty();
        }
        double[] balanced = last.clone();
        IntStream.range(layout.start(field), layout.end(field)).forEach(k -> balanced[k] += gap);
        double[] halfway = run.amplitudes().get(run.lastFrame() / 2);
        double error = Errors.between(List.of(first, halfway, last), List.of(first, halfway, balanced), fields, domain)
                .last();
        return Optional.of(new Finding.Imbalance(field.name(), seen, seen + gap, error));
    }
}
