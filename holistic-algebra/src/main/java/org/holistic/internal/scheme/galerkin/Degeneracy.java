package org.holistic.internal.scheme.galerkin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Start;
import org.holistic.internal.symbolic.features.Box;
import org.holistic.internal.symbolic.features.Enclosure;
import org.holistic.internal.symbolic.features.Interval;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Singular;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Substitution;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Guards the functions of a field that have a meaning only while they are positive: a diffusivity, and the base of a
 * root, a logarithm or a quotient. Splines dip beside a front, or where a wall's value is far from the initial data.
 * There the diffusion would run backward, or a root be undefined. So such functions are continued below zero, which
 * changes nothing where the true solution lies.
 */
public final class Degeneracy {

    /** A function that falls below this share of its largest value on the data could be taken through zero by a dip. */
    private static final double WITHIN_REACH = 0.4;

    /** One that falls below this share is as good as zero. */
    private static final double VANISHING = 1e-6;

    private final Start start;
    private final List<WallCondition> conditions;
    private final Constants constants;
    private final Map<Polynomial, Interval> ranges = new HashMap<>();
    private final Set<Polynomial> guarded = new LinkedHashSet<>();

    public Degeneracy(Start start, List<WallCondition> conditions, Constants constants) {
        this.start = start;
        this.conditions = conditions;
        this.constants = constants;
    }

    /** Whether a leading coefficient vanishes at a wall whatever the fields are, as that of Black and Scholes does. */
    public boolean reachesWall(Pde pde) {
        return !start.grid().periodic()
                && Principal.of(pde).stream()
                        .filter(lead -> lead.order() > 0)
                        .anyMatch(lead -> Arrays.stream(Side.values())
                                .anyMatch(side ->
                                        WallSite.of(side, start, constants).vanishes(lead.coefficient())));
    }

    /** Whether a diffusivity vanishes on the data, as that of a porous medium does ahead of its front. */
    public boolean hasFront(Pde pde) {
        return pde.equations().stream()
                .filter(Degeneracy::isGuardable)
                .map(equation -> Calculus.derivative(WeakForm.of(equation).level(1), equation.jet(1)))
                .anyMatch(diffusivity ->
                        !diffusivity.mentions(Jets::isDerivative) && fallsTo(diffusivity, VANISHING, false));
    }

    /** The functions of a PDE that need a guard. */
    public Set<Polynomial> guardedIn(Pde pde) {
        guarded.clear();
        pde.equations().forEach(equation -> guarded(equation, equation.rate(), 2));
        return new LinkedHashSet<>(guarded);
    }

    /** How far below zero some fields take a guarded function, as a share of its largest size there or on the data. */
    public double shortfall(Polynomial function, Start fields) {
        DoubleSummaryStatistics values = fields.samples(function, constants).stream()
                .mapToDouble(Complex::getReal)
                .filter(Double::isFinite)
                .summaryStatistics();
        return Math.max(0, -values.getMin())
                / Math.max(range(function, true).high(), Math.max(values.getMax(), -values.getMin()));
    }

    private static boolean isGuardable(Equation equation) {
        return equation.field().kind() == Symbol.Kind.REAL
                && equation.timeOrder() == 1
                && Jets.highestOrder(equation.rate()) <= 2;
    }

    WeakForm guarded(WeakForm form) {
        List<Polynomial> levels = IntStream.range(0, form.levels().size())
                .mapToObj(k -> guarded(form.equation(), form.level(k), 2 - k))
                .toList();
        return new WeakForm(form.equation(), form.weight(), levels);
    }

    /**
     * The same for splines that have a second derivative. A term D(u) u_xx is then left whole, since by parts it gives
     * the slope of D, which jumps or is infinite where a guard begins.
     */
    WeakForm guardedWhole(WeakForm form) {
        Equation equation = form.equation();
        Polynomial byParts = Jets.termsWith(form.level(0), Jets::isDerivative);
        boolean spoilt = isGuardable(equation)
                && form.weight().equals(Polynomial.ONE)
                && byParts.degree(Jets::isDerivative) > 1
                && !guarded(form).equals(form)
                && !equation.rate().mentions(Jets::mayJump);
        return guarded(spoilt ? WeakForm.asTyped(equation) : form);
    }

    /** A part of an equation, in which the derivatives of some order are those that diffusivities multiply. */
    public Polynomial guarded(Equation equation, Polynomial part, int order) {
        if (!isGuardable(equation)) {
            return part;
        }
        Polynomial forward = part;
        for (Symbol.Jet jet : List.of(equation.jet(order), equation.jet(0).withYOrder(order))) {
            Polynomial diffusivity = Calculus.derivative(part, jet);
            if (order > 0 && !diffusivity.mentions(Jets::isDerivative) && isInReach(diffusivity)) {
                forward = forward.plus(
                        Smooth.Elementary.ABS.of(diffusivity).minus(diffusivity).times(Polynomial.of(jet)));
            }
        }
        Polynomial source = order == 2 ? Jets.termsWithout(forward, Jets::isDerivative) : Polynomial.ZERO;
        // A source that dies out at zero must stay so below it, or it would drive the dip further.
        return continued(forward.minus(source), Smooth.Elementary.ABS::of)
                .plus(continued(
                        source,
                        base -> base.plus(Smooth.Elementary.ABS.of(base))
                                .times(Rational.HALF)
                                .grouped()));
    }

    /** Continues each root by a rule, and rounds off whatever is infinite at zero. */
    private Polynomial continued(Polynomial expression, UnaryOperator<Polynomial> ofRoot) {
        return Substitution.mapFactors(expression, factor -> {
            if (!(factor.symbol() instanceof Symbol.Call call)) {
                Polynomial base = factor.variable().polynomial();
                return (factor.power() < 0 && isInReach(base))
                        ? rounded(base, base).pow(factor.power())
                        : null;
            }
            Polynomial base = continued(call.argument(), ofRoot);
            boolean root = call.function() instanceof Smooth.Power;
            double exponent = factor.power()
                    * (call.function() instanceof Smooth.Power power
                            ? constants.value(power.exponent()).getReal()
                            : 1);
            boolean infinite = call.function() == Smooth.Elementary.LOG
                    || (exponent < 0 && (root || call.function() == Smooth.GROUP));
            boolean undefinedBelow = root || call.function() == Smooth.Elementary.LOG;
            if (undefinedBelow ? isPositive(call.argument()) : (infinite && isInReach(call.argument()))) {
                base = infinite ? rounded(base, call.argument()) : ofRoot.apply(base);
            }
            return call.function().of(base).pow(factor.power());
        });
    }

    /** The root of base^2 + d^2, with a d far below any value that the original has on the data. */
    private Polynomial rounded(Polynomial base, Polynomial original) {
        Interval range = range(original, true);
        double least = Math.min(VANISHING * range.high(), range.low() > 0 ? range.low() / 100 : range.high());
        Polynomial square = base.grouped().pow(2);
        return Smooth.Power.SQUARE_ROOT.of(
                square.plus(Polynomial.of(Rational.ofDecimal(least)).pow(2)));
    }

    private boolean isInReach(Polynomial function) {
        return needsGuard(function, WITHIN_REACH);
    }

    /** A root has no value at all below zero, so it is guarded however far from zero the data are. */
    private boolean isPositive(Polynomial function) {
        return needsGuard(function, 1);
    }

    private boolean needsGuard(Polynomial function, double share) {
        boolean needed =
                !function.mentions(Jets::isDerivative) && fallsTo(function, share, true) && !isAlwaysPositive(function);
        if (needed) {
            guarded.add(function);
        }
        return needed;
    }

    private boolean isAlwaysPositive(Polynomial function) {
        Polynomial anyValue = Jets.substitute(function, jet -> Polynomial.of(Symbol.Own.T));
        boolean oneField = Jets.in(function).size() == 1 && !function.mentions(Symbol.Own.T::equals);
        return oneField
                && Enclosure.takes(anyValue)
                && Enclosure.of(anyValue, constants).over(Box.ALL).low() > 0;
    }

    /** Whether a function of the fields is nowhere negative on the data, and somewhere at most a share of its largest. */
    private boolean fallsTo(Polynomial function, double share, boolean withWalls) {
        if (!function.mentions(Jets::isJet) || !function.isReal()) {
            return false;
        }
        Interval range = range(function, withWalls);
        return range.low() >= 0 && range.low() <= share * range.high();
    }

    /** That on the initial data, and perhaps on the values that the walls hold. */
    private Interval range(Polynomial function, boolean withWalls) {
        Interval inside = ranges.computeIfAbsent(function, own -> {
            DoubleSummaryStatistics values = start.samples(own, constants).stream()
                    .mapToDouble(Complex::getReal)
                    .summaryStatistics();
            return new Interval(values.getMin(), values.getMax());
        });
        double high = inside.high();
        double low = inside.low();
        for (WallCondition condition : withWalls ? conditions : List.<WallCondition>of()) {
            if (condition.isPlain() && !condition.balance().mentions(Jets::isDerivative)) {
                try {
                    Interval held = range(function.substitute(condition.subject(), condition.value()), false);
                    high = Double.isFinite(held.high()) ? Math.max(high, held.high()) : high;
                    low = held.low() >= 0 ? Math.min(low, held.low()) : low;
                } catch (Singular infiniteThere) {
                    // The initial data alone must do.
                }
            }
        }
        return new Interval(low, high);
    }
}
