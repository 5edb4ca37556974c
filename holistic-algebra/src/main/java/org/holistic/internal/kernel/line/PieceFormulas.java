package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * An integral over one piece as formulas for the compiler: evaluate the fields at each point, apply the terms, and weight
 * the results with each test function. A subclass says where the coefficients and the tables come from.
 */
abstract class PieceFormulas {
    /** The equations that some consecutive outputs add to. */
    record Target(Symbol.Field field, Basis test) {}

    final WeakScheme scheme;
    final Quadrature rule;
    final List<Target> targets;
    private final List<Integral.Term> terms;

    PieceFormulas(WeakScheme scheme, Integral integral) {
        this.scheme = scheme;
        rule = integral.rule();
        terms = integral.terms();
        targets = terms.stream()
                .map(term -> new Target(term.field(), term.test()))
                .distinct()
                .toList();
    }

    /** The coefficient of one of the functions that make up a jet in the piece. */
    abstract Polynomial coefficient(Symbol.Jet jet, int function);

    abstract Polynomial trial(Symbol.Jet jet, int point, int function);

    /** A test function's derivative times the point's weight. */
    abstract Polynomial test(Integral.Term term, int point, int function);

    abstract Polynomial material(Symbol.Material material, int point);

    /** Adds the integral over its pieces to the forces. */
    abstract void addTo(double[] forces, double time, double[] state);

    /** The additions and multiplications of one evaluation. */
    abstract long operations();

    abstract KernelChoice running();

    /** For each target, what each of its test functions gets. */
    final List<Stencil.Output> outputs() {
        List<Stencil.Output> outputs = new ArrayList<>();
        for (Target target : targets) {
            List<Accumulator> sums =
                    Stream.generate(Accumulator::new).limit(target.test.width()).toList();
            for (Integral.Term term : terms) {
                for (int point = 0;
                        point < rule.points() && target.equals(new Target(term.field(), term.test()));
                        point++) {
                    Polynomial value = once(atPoint(term.value(), point));
                    for (int function = 0; function < sums.size(); function++) {
                        sums.get(function).addProduct(test(term, point, function), value);
                    }
                }
            }
            sums.forEach(sum -> outputs.add(new Stencil.Output(sum.toPolynomial(), target.field)));
        }
        return outputs;
    }

    private Polynomial atPoint(Polynomial formula, int point) {
        Polynomial x = Polynomial.of(Symbol.Own.X)
                .plus(Polynomial.of(Symbol.Own.WIDTH).times(Rational.ofDecimal(rule.node(point) - 0.5)));
        Polynomial placed = formula.substitute(variable -> variable.symbol() instanceof Symbol.Material material
                ? material(material, point)
                : variable.symbol() == Symbol.Own.X ? once(x) : null);
        return Jets.substitute(placed, jet -> {
            Accumulator sum = new Accumulator();
            for (int function = 0; function < scheme.basis(jet.field()).width(); function++) {
                sum.addProduct(trial(jet, point, function), coefficient(jet, function));
            }
            return once(sum.toPolynomial());
        });
    }

    /** The kernel's input with some number, under a name that no user's field can have. */
    static Symbol.Field input(int number, Symbol.Kind kind) {
        return new Symbol.Field(" " + (100_000 + number), kind, 0);
    }

    /** The compiler computes a group once, however often it is used. */
    private static Polynomial once(Polynomial value) {
        return Polynomial.of(new Symbol.Call(Smooth.GROUP, value));
    }

    /** The row of the state at which a target's equations begin. */
    final int firstRow(Target target) {
        return StateLayout.firstRow(
                scheme.pde().state(), scheme.pde().equation(target.field).driven());
    }
}
