package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.scheme.rectangle.AxisPde;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Substitution;

/** What a coupling makes of equations on a rectangle, with the parameters and the grid still open. */
public sealed interface PlaneClosure {
    PlanePde equations();

    Coupling coupling();

    /** The smooth closure: the weak form on products of splines. */
    record Products(PlanePde equations, SmoothCoupling coupling) implements PlaneClosure {}

    /**
     * A series: each field's highest time derivative is the sum of the rates of some closures in one dimension.
     *
     * @param axes the closure that acts on every line along each axis, unless no term acts along that axis
     */
    record Series(PlanePde equations, SeriesCoupling coupling, SortedMap<Axis, SeriesClosure> axes)
            implements PlaneClosure {
        /** Derives each axis's closure from its own equations, and leaves the terms that both have to the first. */
        public static Series of(PlanePde equations, SeriesCoupling coupling, Function<AxisPde, SeriesClosure> deriver) {
            SortedMap<Axis, SeriesClosure> axes = new TreeMap<>();
            for (AxisPde own : AxisPde.split(equations, coupling.name())) {
                SeriesClosure closure = deriver.apply(own);
                axes.put(own.axis(), axes.isEmpty() ? closure : withoutSharedTerms(closure, equations.pde()));
            }
            return new Series(equations, coupling, axes);
        }

        private static SeriesClosure withoutSharedTerms(SeriesClosure closure, Pde whole) {
            List<SeriesClosure.FieldRule> rules = closure.rules().stream()
                    .map(rule -> new SeriesClosure.FieldRule(
                            rule.split(), rule.rate().minus(shared(rule, whole)), rule.edgeFlux()))
                    .toList();
            return new SeriesClosure(
                    closure.pde(),
                    closure.coupling(),
                    closure.geometry(),
                    closure.macroscale(),
                    rules,
                    closure.walls(),
                    closure.inside());
        }

        /** A low order in the perturbations may have dropped some of them already. */
        private static Polynomial shared(SeriesClosure.FieldRule rule, Pde whole) {
            Polynomial terms =
                    AxisPde.sharedTerms(whole.equation(rule.equation().name()));
            Set<Monomial> kept =
                    rule.rate().terms().stream().map(Polynomial.Term::monomial).collect(Collectors.toSet());
            return Substitution.expandGroups(Jets.substitute(terms, jet -> Polynomial.of(jet.field())))
                    .filter(kept::contains);
        }
    }
}
