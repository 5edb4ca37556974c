package org.holistic.internal.scheme.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.holistic.InputException;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The conditions on first-order equations at one wall, as terms that drive the entering waves toward what the
 * conditions say, and leave the others free (Carpenter, Gottlieb and Abarbanel, 1994). They vanish on the true solution.
 *
 * @param penalties what is added to each field's time derivative, at the wall's point alone
 * @param spare the conditions that the entering waves do not need
 * @param blended conditions that give the whole state, of which only the entering part is used
 */
public record Inflow(Map<Symbol.Field, Polynomial> penalties, List<WallCondition> spare, List<WallCondition> blended) {
    static final Inflow NONE = new Inflow(Map.of(), List.of(), List.of());

    /**
     * A condition on slopes says how an entering wave changes in time. It outweighs the equations at the wall by this
     * factor, so that a wave must cross as many elements before the scheme can drift from it.
     */
    private static final double WEIGHT = 1e6;

    /**
     * A condition as a residual that vanishes when it holds.
     *
     * @param combination the fields whose values, or time derivatives, it sets
     */
    private record Demand(WallCondition condition, Polynomial residual, RealVector combination, boolean onSlopes) {}

    Polynomial penalty(Symbol.Field field) {
        return penalties.getOrDefault(field, Polynomial.ZERO);
    }

    /** Chooses one independent condition for each entering wave, and prefers those on values to those on slopes. */
    static Inflow of(Pde pde, List<Equation> equations, List<WallCondition> conditions, WallSite site) {
        Characteristics waves = Characteristics.of(equations, site);
        Symbol.Jet only = equations.get(0).jet(0);
        if (equations.size() == 1
                && !conditions.isEmpty()
                && conditions.get(0).isPlain()
                && conditions.get(0).subject().equals(only)) {
            return upwind(equations.get(0), conditions, site);
        }
        List<Demand> offered = conditions.stream()
                .map(condition -> demand(pde, equations, condition, site))
                .toList();
        List<Demand> chosen = new ArrayList<>();
        List<WallCondition> blended = new ArrayList<>();
        for (boolean onSlopes : List.of(false, true)) {
            List<Demand> alike = offered.stream()
                    .filter(demand -> demand.onSlopes == onSlopes)
                    .toList();
            if (chosen.isEmpty()
                    && alike.size() == equations.size()
                    && alike.size() > waves.entering()
                    && waves.entering() > 0
                    && areIndependent(alike.stream().map(Demand::combination).toList())) {
                alike.forEach(demand -> blended.add(demand.condition));
                alike = enteringPart(alike, waves);
            }
            for (Demand demand : alike) {
                chosen.add(onSlopes ? inTime(demand, equations, waves) : demand);
                if (chosen.size() > waves.entering() || !areIndependent(onEntering(chosen, waves))) {
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
        if (chosen.size() < waves.entering()) {
            throw tooFew(equations, waves.entering(), chosen.size(), site.side());
        }
        return new Inflow(
                chosen.isEmpty() ? Map.of() : penalties(equations, chosen, waves, site),
                conditions.stream()
                        .filter(condition -> !blended.contains(condition)
                                && chosen.stream().noneMatch(demand -> demand.condition.equals(condition)))
                        .toList(),
                blended);
    }

    private static Inflow upwind(Equation equation, List<WallCondition> conditions, WallSite site) {
        Polynomial speed = speed(equation, conditions.get(0));
        boolean leaves = !speed.mentions(symbol -> Jets.isJet(symbol) || symbol == Symbol.Own.T)
                && site.value(speed).getReal() <= 0;
        return new Inflow(
                leaves ? Map.of() : Map.of(equation.field(), upwindFlux(equation, conditions.get(0))),
                conditions.subList(leaves ? 0 : 1, conditions.size()),
                List.of());
    }

    /** The penalty on one field whose value a condition gives. It acts only while the flow enters. */
    public static Polynomial upwindFlux(Equation equation, WallCondition condition) {
        Polynomial speed = speed(equation, condition);
        return speed.plus(Smooth.Elementary.ABS.of(speed))
                .times(Rational.HALF)
                .times(condition.value().minus(Polynomial.of(equation.jet(0))));
    }

    /** How fast the field enters, at the mean of its value and the given one. */
    private static Polynomial speed(Equation equation, WallCondition condition) {
        Polynomial mean = Polynomial.of(equation.jet(0)).plus(condition.value()).times(Rational.HALF);
        return Jets.substitute(
                        Calculus.derivative(equation.rate(), equation.jet(1)),
                        jet -> jet.equals(equation.jet(0)) ? mean : null)
                .times(equation.capacity().pow(-1))
                .times(Rational.of(-condition.side().inward()));
    }

    private static Demand demand(Pde pde, List<Equation> equations, WallCondition condition, WallSite site) {
        Polynomial balance = Jets.substitute(condition.balance(), jet -> {
            Equation equation = pde.equation(jet.field());
            return pde.isUnknownRate(jet) ? Calculus.alongX(equation.rateOverCapacity(), jet.order()) : null;
        });
        boolean onSlopes = balance.mentions(Jets::isDerivative);
        return new Demand(
                condition, balance, Characteristics.slopes(balance, equations, onSlopes ? 1 : 0, site), onSlopes);
    }

    /** What conditions on the whole state say of each entering wave. */
    private static List<Demand> enteringPart(List<Demand> all, Characteristics waves) {
        RealMatrix inverse = inverse(all.stream().map(Demand::combination).toList());
        List<Polynomial> residuals = all.stream().map(Demand::residual).toList();
        Demand first = all.get(0);
        return waves.measures().stream()
                .map(row -> new Demand(first.condition, sum(inverse.preMultiply(row), residuals), row, first.onSlopes))
                .toList();
    }

    /** The equations turn a combination of slopes into one of time derivatives. */
    private static Demand inTime(Demand demand, List<Equation> equations, Characteristics waves) {
        RealVector combination = new SingularValueDecomposition(waves.matrix())
                .getSolver()
                .getInverse()
                .preMultiply(demand.combination);
        List<Polynomial> residuals = equations.stream()
                .map(equation -> Polynomial.of(equation.unknown())
                        .minus(Jets.inLayer(equation.rate())
                                .times(equation.capacity().pow(-1))))
                .toList();
        return new Demand(demand.condition, demand.residual.plus(sum(combination, residuals)), combination, true);
    }

    private static List<RealVector> onEntering(List<Demand> demands, Characteristics waves) {
        return demands.stream()
                .<RealVector>map(demand -> new ArrayRealVector(waves.shapes().stream()
                        .mapToDouble(shape -> {
                            double share = shape.dotProduct(demand.combination);
                            double size = shape.ebeMultiply(demand.combination).getL1Norm();
                            return Math.abs(share) > 1e-9 * size ? share : 0;
                        })
                        .toArray()))
                .toList();
    }

    private static Map<Symbol.Field, Polynomial> penalties(
            List<Equation> equations, List<Demand> demands, Characteristics waves, WallSite site) {
        RealMatrix toWaves = inverse(onEntering(demands, waves));
        List<Polynomial> residuals = demands.stream().map(Demand::residual).toList();
        Map<Symbol.Field, Polynomial> penalties = new HashMap<>();
        for (int field = 0; field < equations.size(); field++) {
            RealVector weights = new ArrayRealVector(demands.size());
            for (int k = 0; k < demands.size(); k++) {
                Demand demand = demands.get(k);
                if (demand.onSlopes) {
                    // A force in this direction does no work while the combination is at rest, so it feeds no wave.
                    RealVector direction = waves.compliance().operate(demand.combination);
                    double share = direction.getEntry(field) / direction.dotProduct(demand.combination);
                    weights.setEntry(k, -WEIGHT * site.width() * share);
                }
                for (int wave = 0; wave < waves.entering() && !demand.onSlopes; wave++) {
                    weights.addToEntry(k, -waves.inflows().get(wave).getEntry(field) * toWaves.getEntry(wave, k));
                }
            }
            penalties.put(equations.get(field).field(), sum(weights, residuals));
        }
        return penalties;
    }

    private static Polynomial sum(RealVector weights, List<Polynomial> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(k -> parts.get(k).times(Rational.ofDecimal(weights.getEntry(k))))
                .reduce(Polynomial.ZERO, Polynomial::plus);
    }

    private static SingularValueDecomposition decomposed(List<RealVector> rows) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(
                rows.stream().map(RealVector::toArray).toArray(double[][]::new)));
    }

    private static RealMatrix inverse(List<RealVector> rows) {
        return decomposed(rows).getSolver().getInverse();
    }

    private static boolean areIndependent(List<RealVector> rows) {
        return rows.stream().allMatch(row -> row.getNorm() > 0)
                && decomposed(rows.stream().map(RealVector::unitVector).toList())
                                .getInverseConditionNumber()
                        > 1e-11;
    }

    private static InputException tooFew(List<Equation> equations, int entering, int given, Side side) {
        String names = equations.stream().map(Equation::name).collect(Collectors.joining(", "));
        return new InputException(
                "domain." + side.spelling() + ": " + (entering == 1 ? "one wave" : entering + " waves") + " of " + names
                        + (entering == 1 ? " enters" : " enter") + " here, and the conditions decide "
                        + (given == 0 ? "none" : given)
                        + ". Add one, such as \"" + equations.get(given).name() + " = 0\"");
    }
}
