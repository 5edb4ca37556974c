package org.holistic.internal.print;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.rectangle.FacePlan;
import org.holistic.internal.scheme.rectangle.PlaneForm;
import org.holistic.internal.scheme.rectangle.SplitForm;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The smooth closure in the plane, on equal elements away from walls. A constant times one derivative of a field is a
 * product of two stencils of one dimension; every other term stays an integral.
 *
 * @param forms one for each field, in the order of the equations
 */
record ProductStencils(PlaneClosure.Products closure, List<SplitForm> forms) {
    ProductStencils(PlaneClosure.Products closure) {
        this(
                closure,
                closure.equations().pde().equations().stream()
                        .map(SplitForm::of)
                        .toList());
    }

    /** The closure of the same fields on a line, whose names for them are kept. */
    static Closure onALine(PlaneClosure closure) {
        Pde pde = closure.equations().pde();
        Boundary boundary = Boundary.of(closure.equations().allConditions());
        return new SmoothClosure(
                pde,
                new SmoothCoupling(
                        closure.coupling().order(), closure.coupling().amplitude()),
                new Geometry(Spacing.EQUAL, boundary, Optional.empty()),
                new Macroscale.Direct(pde, pde, boundary),
                List.of());
    }

    /** Each derivative that is needed along either axis, tested against one spline, in the first field's coefficients. */
    SortedMap<Integer, Polynomial> stencils() {
        SortedMap<Integer, Polynomial> stencils = new TreeMap<>(Map.of(0, stencil(0)));
        forms.stream()
                .flatMap(form -> Jets.in(form.linear()).stream())
                .flatMap(jet -> Stream.of(jet.order(), jet.yOrder()))
                .forEach(order -> stencils.computeIfAbsent(order, this::stencil));
        return stencils;
    }

    /** Half of the derivatives move to the test function. */
    private Polynomial stencil(int order) {
        int moved = order / 2;
        return splines()
                .tested(Polynomial.of(new Symbol.Jet(field(), order - moved)), moved)
                .times(Rational.of(moved % 2 == 0 ? 1 : -1));
    }

    /** What is applied along each axis to give the amplitudes. */
    Polynomial amplitude() {
        return closure.coupling().amplitude().of(subgrid());
    }

    /** The same for the field inside an element. */
    Polynomial subgrid() {
        return splines().inside(field(), 0);
    }

    private ExactSplines splines() {
        return new ExactSplines(closure.coupling().order());
    }

    Symbol.Field field() {
        return closure.equations().pde().fields().get(0);
    }

    /** The terms that a wall adds to one equation. */
    static List<PlaneScheme.Term> boundaryTerms(FacePlan plan, Equation equation) {
        return nonzero(plan.terms(PlaneForm.of(equation)));
    }

    static List<PlaneScheme.Term> nonzero(List<PlaneScheme.Term> terms) {
        return terms.stream().filter(term -> !term.value().isZero()).toList();
    }
}
