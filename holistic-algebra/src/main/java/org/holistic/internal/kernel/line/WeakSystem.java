package org.holistic.internal.kernel.line;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.NarrowFactors;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.linear.Colouring;
import org.holistic.internal.linear.Jacobian;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.linear.band.BandSolver;
import org.holistic.internal.linear.band.BandedJacobian;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.SingleEquation;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A weak scheme's equations M dy/dt = forces, in the coefficients y of the fields less what is held at the walls. */
final class WeakSystem implements OdeSystem {
    /** With fewer regular elements than this beside irregular ones, a second kernel costs more than it saves. */
    private static final int FEWEST_REGULAR = 48;

    private final WeakScheme scheme;
    private final StateLayout layout;
    private final LinearTerms linear;
    private final PieceFormulas[] nonlinear;
    /** Solves with the mass, in which a constraint counts as a row of the identity. */
    private final BandSolver mass;

    private final boolean constrained;
    private final HeldValues held;
    private final double[] whole;

    /** For each wave equation: where its u_t begins, where its u does, and their length. */
    private final int[][] velocities;

    WeakSystem(WeakScheme scheme) {
        this.scheme = scheme;
        layout = scheme.layout();
        linear = new LinearTerms(
                scheme,
                Stream.concat(scheme.integrals().stream(), heldRows(scheme).stream())
                        .toList(),
                scheme.pde()::isUnknownRate);
        nonlinear = scheme.integrals().stream()
                .map(integral -> integral.map(value -> value.minus(LinearTerms.summable(value))))
                .flatMap(this::withMovingFeatures)
                .toArray(PieceFormulas[]::new);
        Optional<BandMatrix> filled = linear.mass().withEmptyRowsFilled();
        constrained = filled.isPresent();
        mass = solver(filled.orElse(linear.mass()), scheme);
        held = new HeldValues(scheme, mass, readsVelocities());
        whole = new double[layout.size()];
        velocities = scheme.pde().equations().stream()
                .filter(equation -> equation.timeOrder() == 2)
                .map(e -> new int[] {
                    layout.start(e.driven()), layout.start(e.field()), layout.end(e.field()) - layout.start(e.field())
                })
                .toArray(int[][]::new);
    }

    static BandSolver solver(BandMatrix mass, WeakScheme scheme) {
        return BandSolver.of(mass, scheme.grid().periodic())
                .orElseThrow(
                        () -> scheme.pde()
                                .error(
                                        "the terms in the highest time derivative vanish or are not finite somewhere, so the equation cannot be solved for it"));
    }

    /** The mass of the equations that say that a held combination stays zero. */
    static List<Integral> heldRows(WeakScheme scheme) {
        return scheme.held().stream()
                .map(held -> {
                    Polynomial change = Jets.substitute(
                            held.combination(),
                            jet -> Polynomial.of(
                                    scheme.pde().equation(jet.field()).unknown().withOrder(jet.order())));
                    Basis test = new SingleEquation(scheme.layout().points(), held.equation());
                    return new Integral(
                            Quadrature.atWall(scheme.grid(), held.side()),
                            List.of(new Integral.Term(held.field(), test, 0, change.negate())));
                })
                .toList();
    }

    private boolean readsVelocities() {
        return scheme.integrals().stream()
                .flatMap(integral -> integral.terms().stream())
                .anyMatch(term -> term.value()
                        .mentions(symbol -> symbol instanceof Symbol.Jet jet
                                && jet.field().timeOrder() > 0
                                && !scheme.pde().isUnknownRate(jet)));
    }

    /** The rule is cut at the features that stand still. The terms with narrow ones that move get tables that change. */
    private Stream<PieceFormulas> withMovingFeatures(Integral integral) {
        if (integral.rule().isPointwise()) {
            return compiled(integral);
        }
        NarrowFactors narrow =
                new NarrowFactors(scheme.constants(), integral.rule().cells(), Cells.at(0));
        UnaryOperator<Polynomial> moving = value -> value.filter(monomial -> {
            Polynomial term = Polynomial.of(monomial);
            return term.mentions(WeakSystem::moves) && !narrow.named(term).equals(term);
        });
        Stream<PieceFormulas> others = compiled(integral.map(value -> value.minus(moving.apply(value))));
        Integral own = integral.map(moving);
        if (own.terms().isEmpty()) {
            return others;
        }
        // A fitted polynomial may be negative where its function is not, so beside a field the rule must be exact.
        boolean besideField = own.terms().stream().anyMatch(term -> term.value().mentions(Jets::isJet));
        int width = own.terms().get(0).test().width();
        Quadrature rule = own.rule().withPoints(Math.max(own.rule().points(), besideField ? 2 * width - 1 : width));
        NarrowFactors fitted = new NarrowFactors(scheme.constants(), rule.cells(), Cells.at(0));
        Integral named = new Integral(rule, own.map(fitted::named).terms());
        return Stream.concat(
                others,
                Stream.of(new TabulatedPieces(
                        scheme, named, IntStream.range(0, rule.pieces()).toArray(), fitted.all())));
    }

    private static boolean moves(Symbol symbol) {
        return Polynomial.mentions(symbol, Symbol.Own.T::equals) && Polynomial.mentions(symbol, Symbol.Own.X::equals);
    }

    /** The longest run of regular elements gets a kernel of its own, and all other pieces share one. */
    private Stream<PieceFormulas> compiled(Integral integral) {
        if (integral.terms().isEmpty()) {
            return Stream.empty();
        }
        Quadrature rule = integral.rule();
        boolean plain = integral.terms().stream()
                .noneMatch(term ->
                        term.value().mentions(symbol -> Jets.isShifted(symbol) || symbol instanceof Symbol.Material));
        int first = 0;
        int count = 0;
        for (int piece = 0, run = 0; plain && piece < rule.pieces(); piece++) {
            int element = rule.element(piece);
            run = rule.isWholeElement(piece)
                            && scheme.bases().values().stream().allMatch(basis -> basis.isRegular(element))
                    ? run + 1
                    : 0;
            if (run > count) {
                count = run;
                first = piece + 1 - run;
            }
        }
        int from = first;
        int to = count == rule.pieces() || count >= FEWEST_REGULAR ? first + count : first;
        int[] others = IntStream.range(0, rule.pieces())
                .filter(piece -> piece < from || piece >= to)
                .toArray();
        return Stream.concat(
                to > from ? Stream.of(new RegularElements(scheme, integral, from, to - from)) : Stream.empty(),
                others.length > 0
                        ? Stream.of(new TabulatedPieces(scheme, integral, others, List.of()))
                        : Stream.empty());
    }

    @Override
    public double[] withWallValues(double time, double[] state) {
        if (held.isEmpty()) {
            return state;
        }
        System.arraycopy(state, 0, whole, 0, whole.length);
        held.addTo(whole, time, 1);
        return whole;
    }

    private void forces(double time, double[] state, double[] forces) {
        double[] coefficients = withWallValues(time, state);
        Arrays.fill(forces, 0);
        linear.addTo(forces, time, coefficients);
        for (PieceFormulas terms : nonlinear) {
            terms.addTo(forces, time, coefficients);
        }
        for (int[] velocity : velocities) {
            System.arraycopy(state, velocity[0], forces, velocity[1], velocity[2]);
        }
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        forces(time, state, rates);
        mass.solve(rates);
    }

    @Override
    public Jacobian jacobian() {
        return new BandedJacobian(
                new Colouring(rows(), shape(), radius()), this::forces, Optional.of(linear.mass()), wraps());
    }

    @Override
    public double[] allowedByWalls(double[] change) {
        if (scheme.held().isEmpty()) {
            return change;
        }
        double[] allowed = withoutHeldParts(change);
        // Where a wave equation holds a combination of u_t, it holds the same of u.
        for (int[] velocity : velocities) {
            double[] moved = new double[change.length];
            System.arraycopy(change, velocity[1], moved, velocity[0], velocity[2]);
            System.arraycopy(withoutHeldParts(moved), velocity[0], allowed, velocity[1], velocity[2]);
        }
        return allowed;
    }

    /** The held combinations are rows of M, so this is M^-1 P M change, where P clears those rows. */
    private double[] withoutHeldParts(double[] change) {
        double[] product = new double[change.length];
        linear.mass().multiplyAdd(1, change, product);
        for (WeakScheme.Held wall : scheme.held()) {
            Symbol.Field driven = scheme.pde().equation(wall.field()).driven();
            for (int at = layout.start(driven) + wall.equation(); at < layout.end(driven); at += layout.points()) {
                product[at] = 0;
            }
        }
        mass.solve(product);
        return product;
    }

    @Override
    public Shape shape() {
        return Shape.line(layout.points());
    }

    @Override
    public int radius() {
        return linear.mass().radius();
    }

    @Override
    public boolean wraps() {
        return scheme.grid().periodic();
    }

    @Override
    public List<? extends Symbol> quantities() {
        return layout.quantities();
    }

    /** A solve costs what a product does. */
    @Override
    public double operations() {
        return linear.operations()
                + 2L * linear.mass().diagonalCount() * points()
                + Arrays.stream(nonlinear).mapToLong(PieceFormulas::operations).sum();
    }

    KernelChoice running() {
        return nonlinear.length == 0 ? KernelChoice.TABLE : nonlinear[0].running();
    }

    @Override
    public boolean hasConstraints() {
        return constrained;
    }

    /** What the state leaves out at the walls, with the time derivatives of a wave's data. */
    HeldValues heldWithVelocities() {
        return new HeldValues(scheme, mass, true);
    }
}
