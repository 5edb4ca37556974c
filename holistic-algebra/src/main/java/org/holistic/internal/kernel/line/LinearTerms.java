package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a weak scheme that are linear in the fields or free of them, summed once into matrices and vectors. After
 * that they cost the same however many pieces the medium has. A factor that depends on t alone stays outside its matrix.
 */
final class LinearTerms {
    /** What multiplies one function of time. */
    private final class Summand {
        private final BandMatrix matrix = new BandMatrix(layout.rows(), layout.points(), radius);
        private final double[] load = new double[layout.size()];
        private int from = load.length;
        private int to;

        void addTo(double[] forces, double scale, double[] state) {
            matrix.multiplyAdd(scale, state, forces);
            for (int k = from; k < to; k++) {
                forces[k] += scale * load[k];
            }
        }
    }

    /**
     * One term as coefficient(x) times a jet, or times 1.
     *
     * @param summand where it goes; nothing for the mass
     */
    private record Product(
            Integral.Term term, Optional<Symbol.Jet> jet, Optional<Summand> summand, Polynomial coefficient) {}

    private final WeakScheme scheme;
    private final StateLayout layout;
    private final int radius;
    private final Predicate<Symbol> inMass;
    private final BandMatrix mass;

    /** The real functions of time, with the constant 1 first. */
    private final List<Polynomial> timeFactors = new ArrayList<>(List.of(Polynomial.ONE));

    private final List<Summand> summands = new ArrayList<>();
    private final StencilOperator timeValues;
    private final double[] scales;

    /** The terms in the chosen jets go into the mass. */
    LinearTerms(WeakScheme scheme, List<Integral> integrals, Predicate<Symbol> inMass) {
        this.scheme = scheme;
        this.inMass = inMass;
        layout = scheme.layout();
        radius = radius(scheme);
        mass = new BandMatrix(layout.rows(), layout.points(), radius);
        summands.add(new Summand());
        for (Integral integral : integrals) {
            assemble(
                    integral.rule(),
                    integral.terms().stream()
                            .flatMap(term -> products(term).stream())
                            .toList());
        }
        // A wave equation's first rows say that u changes at the rate u_t.
        for (Equation equation : scheme.pde().equations()) {
            for (int part = 0; equation.timeOrder() == 2 && part < StateLayout.rows(equation.field()); part++) {
                int row = StateLayout.firstRow(layout.quantities(), equation.field()) + part;
                Arrays.fill(mass.diagonal(row, row, 0), 1);
            }
        }
        List<Stencil.Output> outputs = timeFactors.stream()
                .map(factor -> new Stencil.Output(factor, false))
                .toList();
        timeValues = new CompiledStencil(new Stencil(List.of(), outputs, scheme.constants()), KernelChoice.TABLE)
                .on(Mesh.of(new double[1]));
        scales = new double[outputs.size()];
        scales[0] = 1;
    }

    /** How many functions away the furthest lies that an equation reads. */
    static int radius(WeakScheme scheme) {
        double shift = scheme.pde().jets().stream()
                .mapToDouble(jet -> scheme.constants().value(jet.shift()).norm())
                .reduce(0, Math::max);
        return scheme.bases().values().stream().mapToInt(Basis::width).max().orElseThrow()
                - 1
                + (shift == 0
                        ? 0
                        : 1 + (int) Math.ceil(shift / scheme.grid().widths().getMin()));
    }

    /** The terms of a formula that can be summed in advance. */
    static Polynomial summable(Polynomial formula) {
        return formula.filter(monomial -> {
            Monomial rest = monomial.only(
                    symbol -> !Evaluator.isConstant(symbol) && !Jets.isOfPlace(symbol) && !Jets.isOfTime(symbol));
            return rest.size() == 0 || (rest.size() == 1 && rest.power(0) == 1 && Jets.isJet(rest.symbol(0)));
        });
    }

    private List<Product> products(Integral.Term term) {
        List<Product> products = new ArrayList<>();
        summable(term.value())
                .collect(symbol -> Jets.isJet(symbol) || Jets.isOfTime(symbol))
                .forEach((key, coefficient) -> {
                    Optional<Symbol.Jet> jet =
                            Jets.in(Polynomial.of(key)).stream().findFirst();
                    Polynomial time = Polynomial.of(key.without(Jets::isJet));
                    Polynomial real = time.plus(time.conjugate()).times(Rational.HALF);
                    if (jet.filter(inMass).isPresent()) {
                        products.add(new Product(term, jet, Optional.empty(), coefficient.negate()));
                        return;
                    }
                    products.add(new Product(term, jet, Optional.of(summand(real)), coefficient));
                    if (!real.equals(time)) {
                        products.add(new Product(
                                term,
                                jet,
                                Optional.of(summand(real.minus(time).times(Polynomial.I))),
                                coefficient.times(Polynomial.I)));
                    }
                });
        return products;
    }

    private Summand summand(Polynomial timeFactor) {
        if (!timeFactors.contains(timeFactor)) {
            timeFactors.add(timeFactor);
            summands.add(new Summand());
        }
        return summands.get(timeFactors.indexOf(timeFactor));
    }

    private void assemble(Quadrature rule, List<Product> products) {
        if (products.isEmpty()) {
            return;
        }
        Map<Object, JetTable> tables = new HashMap<>();
        List<Adder> adders = products.stream()
                .map(product -> new Adder(product, rule, tables))
                .toList();
        List<Stencil.Output> coefficients = products.stream()
                .map(product -> new Stencil.Output(product.coefficient, true))
                .toList();
        new PointValues(coefficients, List.of(), scheme.constants())
                .forEachPiece(rule, (piece, values, first, stride) -> {
                    for (int k = 0; k < 2 * adders.size(); k++) {
                        adders.get(k / 2).add(piece, k % 2 == 1, values, first + k * stride);
                    }
                });
    }

    /** Adds one product's share of each piece to its matrix or its load. */
    private final class Adder {
        private final Product product;
        private final Quadrature rule;
        private final JetTable test;
        private final @Nullable JetTable trial;
        private final int firstRow;
        private final int firstColumn;
        private final double[] block;

        Adder(Product product, Quadrature rule, Map<Object, JetTable> tables) {
            this.product = product;
            this.rule = rule;
            Integral.Term term = product.term;
            test = tables.computeIfAbsent(
                    List.of(term.test(), term.derivative(), Polynomial.ZERO), key -> JetTable.of(term, rule));
            trial = product.jet
                    .map(jet -> tables.computeIfAbsent(
                            List.of(scheme.basis(jet.field()), jet.order(), jet.shift()),
                            key -> JetTable.of(jet, scheme, rule)))
                    .orElse(null);
            firstRow = rowOf(scheme.pde().equation(term.field()).driven());
            firstColumn = product.jet
                    .map(jet -> rowOf(
                            product.summand.isEmpty()
                                    ? scheme.pde().equation(jet.field()).driven()
                                    : jet.field().plain()))
                    .orElse(0);
            block = new double[test.width() * (trial == null ? 1 : trial.width())];
        }

        private int rowOf(Symbol.Field quantity) {
            return StateLayout.firstRow(layout.quantities(), quantity);
        }

        /** Takes the real or the imaginary part of the coefficient, whose values in the piece begin at an index. */
        void add(int piece, boolean imaginary, double[] values, int first) {
            if (!integrate(piece, values, first)) {
                return;
            }
            int rows = StateLayout.rows(product.term.field());
            Symbol.Kind kind = product.jet.map(jet -> jet.field().kind()).orElse(Symbol.Kind.REAL);
            // (a + ib)(p + iq) has the parts ap - bq and bp + aq; a conjugate turns the sign of q.
            for (int column = 0; column < (kind == Symbol.Kind.REAL ? 1 : 2); column++) {
                int row = imaginary ? 1 - column : column;
                boolean negative = column == 1 && imaginary != (kind == Symbol.Kind.CONJUGATE);
                if (row < rows) {
                    scatter(piece, firstRow + row, firstColumn + column, negative ? -1 : 1);
                }
            }
        }

        /** Fills the block, and says whether the coefficient is anything but zero. */
        private boolean integrate(int piece, double[] values, int first) {
            boolean any = false;
            int columns = block.length / test.width();
            for (int point = 0; point < rule.points(); point++) {
                if (values[first + point] != 0) {
                    if (!any) {
                        Arrays.fill(block, 0);
                        any = true;
                    }
                    double weight = rule.weight(piece, point) * values[first + point];
                    double[] tests = test.at(piece)[point];
                    double[] trials = trial == null ? ONE : trial.at(piece)[point];
                    for (int a = 0; a < tests.length; a++) {
                        for (int b = 0; b < columns; b++) {
                            block[a * columns + b] += weight * (tests[a] * trials[b]);
                        }
                    }
                }
            }
            return any;
        }

        private void scatter(int piece, int row, int column, double sign) {
            int columns = block.length / test.width();
            BandMatrix matrix = product.summand.isEmpty() ? mass : product.summand.get().matrix;
            for (int a = 0; a < test.width(); a++) {
                int equation = test.first(piece) + a;
                int point = Math.floorMod(equation, layout.points());
                for (int b = 0; b < columns; b++) {
                    double entry = sign * block[a * columns + b];
                    if (entry != 0 && trial != null) {
                        matrix.diagonal(row, column, trial.first(piece) + b - equation)[point] += entry;
                    } else if (entry != 0) {
                        Summand summand = product.summand.orElseThrow();
                        int index = row * layout.points() + point;
                        summand.load[index] += entry;
                        summand.from = Math.min(summand.from, index);
                        summand.to = Math.max(summand.to, index + 1);
                    }
                }
            }
        }
    }

    private static final double[] ONE = {1};

    BandMatrix mass() {
        return mass;
    }

    void addTo(double[] forces, double time, double[] state) {
        if (scales.length > 1) {
            timeValues.apply(time, ONE, scales);
        }
        for (int k = 0; k < scales.length; k++) {
            summands.get(k).addTo(forces, scales[k], state);
        }
    }

    /** The additions and multiplications of one evaluation. */
    long operations() {
        return summands.stream()
                .mapToLong(summand -> 2L * summand.matrix.diagonalCount() * layout.points()
                        + 2L * Math.max(0, summand.to - summand.from))
                .sum();
    }
}
