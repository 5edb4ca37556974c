package org.holistic.internal.run.views;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Evaluator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Functions;
import org.holistic.internal.symbolic.syntax.Parser;
import org.holistic.internal.symbolic.syntax.Source;

/**
 * A problem's coefficients against x: those of its medium, and those with a jump that stand in its equations. Each is
 * kept as its least and its greatest value in each column of a picture, so that no layer is too thin to be seen.
 */
final class MediumView {
    private static final int COLUMNS = 1200;
    private static final int PERIODS_SHOWN = 4;

    private final Problem problem;
    private final Constants constants;
    private final Set<String> parameters;
    private final Printer printer;
    private final Map<String, DoubleUnaryOperator> curves = new LinkedHashMap<>();

    private MediumView(Problem problem, Closure closure) {
        this.problem = problem;
        constants = problem.constants(problem.grid());
        parameters = problem.model().parameters().keySet();
        printer = new Printer(Notation.text(closure), false);
    }

    /** Two frames, the least values and the greatest; nothing for a problem with no such coefficients. */
    static Optional<FrameBuffer> of(Problem problem, Closure closure) {
        return Layering.isLayered(problem.pde()) ? new MediumView(problem, closure).buffer() : Optional.empty();
    }

    private Optional<FrameBuffer> buffer() {
        curves.putAll(constants.materials());

        for (Equation equation : problem.pde().equations()) {
            Expression.Equality typed = Parser.equation(equation.source(), parameters);
            addTyped(typed.left(), typed.source());
            addTyped(typed.right(), typed.source());
        }
        if (curves.isEmpty()) {
            return Optional.empty();
        }
        Grid domain = problem.grid();
        double length = problem.model()
                .geometry()
                .periodicMedium()
                .filter(medium -> curves.size() == medium.coefficients().size())
                .map(medium -> Math.min(domain.length(), PERIODS_SHOWN * medium.length()))
                .orElse(domain.length());
        return Optional.of(envelope(new Grid(domain.from(), domain.from() + length, COLUMNS)));
    }

    /** Adds the largest parts of an expression that depend on x alone, if they have a jump or a kink. */
    private void addTyped(Expression whole, Source source) {
        Set<Expression> covered = new HashSet<>();
        // Every part comes before the parts inside it.
        for (Expression part : whole.parts().toList()) {
            if (!covered.contains(part) && part.parts().allMatch(this::isOfPlace)) {
                part.parts().forEach(covered::add);
                Polynomial value = new Translator(source, Map.of(), parameters, Set.of()).translate(part);
                if (value.mentions(Jets::mayJump)) {
                    curves.put(printer.inline(value), x -> at(value, x));
                }
            }
        }
    }

    private boolean isOfPlace(Expression part) {
        if (part instanceof Expression.Name name) {
            return parameters.contains(name.name()) || (name.name().matches("x|pi|e") && !isNamed(name.name()));
        }
        return !(part instanceof Expression.Derivative)
                && !(part instanceof Expression.Application call
                        && (isNamed(call.name()) || !Functions.names().contains(call.name())));
    }

    private boolean isNamed(String name) {
        return constants.materials().containsKey(name)
                || problem.pde().fields().stream()
                        .anyMatch(field -> field.name().equals(name));
    }

    private double at(Polynomial value, double x) {
        return new Evaluator(variable -> variable.symbol() == Symbol.Own.X ? new Complex(x) : constants.value(variable))
                .value(value)
                .getReal();
    }

    private FrameBuffer envelope(Grid columns) {
        double[] panels = Sampling.layering(problem, columns, Layering.MOST_PIECES / 2)
                .map(Layering::panels)
                .orElse(new double[0]);
        double[] places = DoubleStream.concat(
                        Arrays.stream(columns.withElements(5 * COLUMNS).centres()),
                        IntStream.range(1, panels.length).mapToDouble(k -> (panels[k - 1] + panels[k]) / 2))
                .toArray();
        double[] least = new double[curves.size() * COLUMNS];
        double[] greatest = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        int start = 0;
        for (DoubleUnaryOperator curve : curves.values()) {
            for (double x : places) {
                int at = start + columns.locate(x);
                double value = curve.applyAsDouble(x);
                least[at] = Math.min(least[at], value);
                greatest[at] = Math.max(greatest[at], value);
            }
            start += COLUMNS;
        }
        FrameBuffer buffer = FrameBuffer.on(
                curves.keySet().stream()
                        .map(name -> new Symbol.Field(name, Symbol.Kind.REAL, 0))
                        .toList(),
                columns);
        buffer.add(0, least);
        buffer.add(0, greatest);
        return buffer;
    }
}
