package org.holistic.internal.medium.cell;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Lazy;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Face;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.features.Enclosure;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Numbers;

/** An equation C u_t = div(kappa grad u) + source, or the same with u_tt, in which C and kappa are a periodic medium's. */
public final class CompositeEquation {
    /** How far inside a wall the medium is taken, as a share of the period. */
    private static final double INSIDE = 1e-9;

    private static final int WALL_SAMPLES = 4096;

    /** The lattice on which a cell is averaged: two successive Fibonacci numbers. */
    private static final int CELL_SAMPLES = 121_393;

    private static final int CELL_STRIDE = 75_025;

    private final PlanePde equations;
    private final Equation equation;
    private final PlaneMedium medium;
    private final Polynomial source;

    private final Map<Face, Polynomial> fluxes = new EnumMap<>(Face.class);

    private final Constants constants;
    private final Polynomial kappa;
    private final Lazy<EffectiveMedium> effective = new Lazy<>(() -> EffectiveMedium.of(cell()));

    /** Refuses an equation or a wall of any other form. */
    public CompositeEquation(PlanePde equations, PlaneMedium medium, Map<String, Double> parameters) {
        this.equations = equations;
        this.medium = medium;
        constants = new Constants(parameters, medium.width());
        equation = equations.pde().equations().get(0);
        if (equations.pde().equations().size() > 1 || equation.field().kind() != Symbol.Kind.REAL) {
            throw equation.source().error("in two dimensions a periodic medium takes one real field");
        }
        if (!equation.rate().mentions(CompositeEquation::isMaterial)
                && !equation.capacity().mentions(CompositeEquation::isMaterial)) {
            throw equation.source()
                    .error("this names none of the medium's coefficients, which are "
                            + String.join(", ", medium.coefficients().keySet()));
        }
        kappa = Calculus.derivative(equation.rate(), equation.jet(2));
        source = equation.rate()
                .minus(Calculus.alongX(kappa.times(derivative(1, 0))))
                .minus(Calculus.alongY(kappa.times(derivative(0, 1)), 1));
        if (kappa.isZero() || !isOfMedium(kappa) || !isOfMedium(equation.capacity()) || !isAverageable(source)) {
            throw equation.source()
                    .error(
                            "in two dimensions a periodic medium takes C*u_t or C*u_tt = div(kappa*grad(u))"
                                    + " + source, where C and kappa depend on the medium alone and the source has no derivative in x or y");
        }
        equations.walls().forEach(this::readWall);
    }

    public PlanePde equations() {
        return equations;
    }

    public Equation equation() {
        return equation;
    }

    public PlaneMedium medium() {
        return medium;
    }

    public Polynomial source() {
        return source;
    }

    /** At each wall that gives no value, the g of the condition kappa u_x + g = 0, or of the same in y. */
    public Map<Face, Polynomial> fluxes() {
        return fluxes;
    }

    /** The solution of the cell problems, which is computed once. */
    public EffectiveMedium effective() {
        return effective.get();
    }

    public Polynomial derivative(int inX, int inY) {
        return Polynomial.of(equation.jet(inX).withYOrder(inY));
    }

    private static boolean isMaterial(Symbol symbol) {
        return symbol instanceof Symbol.Material;
    }

    private static boolean holdsMaterial(Symbol symbol) {
        return Polynomial.mentions(symbol, CompositeEquation::isMaterial);
    }

    private static boolean isOfMedium(Polynomial expression) {
        return expression.leaves().stream()
                .map(Variable::symbol)
                .allMatch(symbol -> symbol instanceof Symbol.Material material
                        ? material.order() == 0
                        : Evaluator.isConstant(symbol));
    }

    /** Whether each term is a function of the medium times one of the field, the place and the time. */
    private static boolean isAverageable(Polynomial expression) {
        return !expression.mentions(Jets::isDerivative)
                && expression.collect(CompositeEquation::holdsMaterial).keySet().stream()
                        .allMatch(factor -> isOfMedium(Polynomial.of(factor)));
    }

    private void readWall(Face face) {
        if (equations.at(face).size() != 1) {
            throw new InputException(
                    "domain." + face.spelling() + ": " + equation.name() + " needs one condition here");
        }
        WallCondition condition = equations.at(face).get(0);
        Symbol.Jet slope =
                face.axis() == Axis.X ? equation.jet(1) : equation.jet(0).withYOrder(1);
        Polynomial factor = Calculus.derivative(condition.balance(), slope);
        Polynomial rest = condition.balance().substitute(slope, Polynomial.ZERO);
        if (!condition.balance().mentions(symbol -> isMaterial(symbol) || Jets.isDerivative(symbol))) {
            return;
        }
        Optional<Polynomial> flux = Optional.of(factor)
                .filter(slopes -> !slopes.isZero() && !slopes.mentions(Jets::isJet))
                .map(slopes -> kappa.times(rest).times(slopes.pow(-1)))
                .filter(CompositeEquation::isAverageable);
        fluxes.put(
                face,
                flux.orElseThrow(() -> condition
                        .source()
                        .error("in a periodic medium a wall gives a value, such as \"u = 0\", or the flux across it,"
                                + " such as \"kappa*u_" + face.axis().name().toLowerCase(Locale.ROOT) + " = 1 - u\"")));
    }

    public boolean isWave() {
        return equation.timeOrder() == 2;
    }

    public UnitCell cell() {
        return new UnitCell(medium.width(), medium.height(), pattern(kappa), pattern(equation.capacity()));
    }

    /** The conductivity and the capacity over the cell as formulas in x and y, in which a picture counts as 1. */
    public List<Polynomial> outlines() {
        return Stream.of(kappa, equation.capacity())
                .map(this::outline)
                .filter(Enclosure::takes)
                .toList();
    }

    private Polynomial outline(Polynomial expression) {
        return expression.substitute(variable -> variable.symbol() instanceof Symbol.Material material
                ? Optional.ofNullable(medium.formulas().get(material.name()))
                        .flatMap(Translator::outline)
                        .map(this::outline)
                        .orElse(Polynomial.ONE)
                : null);
    }

    /** Whether a domain is less than two cells long and high, so that no field in it is smooth from cell to cell. */
    public boolean lacksScales(Domain domain) {
        return Arrays.stream(Axis.values()).allMatch(axis -> domain.along(axis).length() < 1.99 * period(axis));
    }

    /** An expression in the medium's coefficients, over the cell. */
    private CellPattern pattern(Polynomial expression) {
        DoubleBinaryOperator sum = null;
        for (Polynomial.Term term : expression.terms()) {
            Complex scale = constants.value(
                    Polynomial.of(term.coefficient(), term.monomial().without(CompositeEquation::holdsMaterial)));
            DoubleBinaryOperator product = (x, y) -> scale.getReal();
            for (Monomial.Factor factor :
                    term.monomial().only(CompositeEquation::holdsMaterial).factors()) {
                DoubleBinaryOperator others = product;
                DoubleBinaryOperator base = values(factor.variable());
                product = factor.power() == 1
                        ? (x, y) -> others.applyAsDouble(x, y) * base.applyAsDouble(x, y)
                        : (x, y) -> others.applyAsDouble(x, y) * Math.pow(base.applyAsDouble(x, y), factor.power());
            }
            DoubleBinaryOperator earlier = sum;
            DoubleBinaryOperator own = product;
            sum = earlier == null ? own : (x, y) -> earlier.applyAsDouble(x, y) + own.applyAsDouble(x, y);
        }
        return CellPattern.derived(
                requireNonNull(sum),
                expression.leaves().stream()
                        .map(Variable::symbol)
                        .filter(CompositeEquation::isMaterial)
                        .map(this::coefficient)
                        .toList());
    }

    private CellPattern coefficient(Symbol material) {
        return requireNonNull(medium.coefficients().get(((Symbol.Material) material).name()));
    }

    /** A coefficient, or more slowly a function of some. */
    private DoubleBinaryOperator values(Variable variable) {
        if (isMaterial(variable.symbol())) {
            return coefficient(variable.symbol()).values();
        }
        return (x, y) -> new Evaluator(leaf -> isMaterial(leaf.symbol())
                        ? new Complex(coefficient(leaf.symbol()).at(x, y))
                        : constants.value(leaf))
                .value(variable)
                .getReal();
    }

    /** The source, averaged over the cell. */
    public Polynomial meanSource() {
        return averaged(source, pattern -> {
            int columns = pattern.columns();
            int pixels = columns * pattern.rows();
            // A picture's pixels, taken equally often, give its mean exactly.
            int count = pixels > 1 ? (CELL_SAMPLES + pixels - 1) / pixels * pixels : CELL_SAMPLES;
            return IntStream.range(0, count)
                    .mapToDouble(k -> {
                        double x = (k % CELL_SAMPLES + 0.5) / CELL_SAMPLES;
                        double y = ((double) ((long) k * CELL_STRIDE % CELL_SAMPLES) + 0.5) / CELL_SAMPLES;
                        int row = k % pixels / columns;
                        return pattern.at((k % columns + x) / columns, (row + y) / pattern.rows());
                    })
                    .average()
                    .orElseThrow();
        });
    }

    /** The g of a wall's condition, averaged along the wall. */
    public Polynomial meanFlux(Face face, Domain grid) {
        Grid across = grid.along(face.axis());
        double place = (face.side() == Side.LEFT ? across.from() : across.to()) / period(face.axis())
                + INSIDE * face.side().inward();
        return averaged(requireNonNull(fluxes.get(face)), pattern -> {
            int pixels = face.axis() == Axis.X ? pattern.rows() : pattern.columns();
            int count = (WALL_SAMPLES + pixels - 1) / pixels * pixels;
            return IntStream.range(0, count)
                    .mapToDouble(k -> (k + 0.5) / count)
                    .map(along -> face.axis() == Axis.X ? pattern.at(place, along) : pattern.at(along, place))
                    .average()
                    .orElseThrow();
        });
    }

    private Polynomial averaged(Polynomial expression, ToDoubleFunction<CellPattern> mean) {
        Accumulator sum = new Accumulator();
        expression.collect(CompositeEquation::holdsMaterial).forEach((factor, rest) -> {
            double value = factor.size() == 0 ? 1 : mean.applyAsDouble(pattern(Polynomial.of(factor)));
            if (!Double.isFinite(value)) {
                throw equation.source()
                        .error("a function of the medium's coefficients has no finite mean over the cell");
            }
            sum.add(rest.times(Rational.ofDecimal(value)));
        });
        return sum.toPolynomial();
    }

    public double period(Axis axis) {
        return axis == Axis.X ? medium.width() : medium.height();
    }

    /** Whether a length along an axis is a whole number of periods. */
    public boolean isWhole(double length, Axis axis) {
        double cells = length / period(axis);
        return Math.abs(cells - Math.rint(cells)) <= 1e-9 * Math.max(1, Math.abs(cells));
    }

    /** Refuses a periodic axis that would cut a cell where its ends meet. */
    public void check(Domain grid) {
        for (Axis axis : Axis.values()) {
            double length = grid.along(axis).length();
            if (grid.along(axis).periodic() && !isWhole(length, axis)) {
                throw new InputException("medium.period: along " + axis.name().toLowerCase(Locale.ROOT)
                        + " the domain is periodic, and holds " + Numbers.rounded(length / period(axis), 10)
                        + " periods; it must hold a whole number");
            }
        }
    }
}
