package org.holistic.internal.kernel.tensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.kernel.NarrowFactor;
import org.holistic.internal.kernel.NarrowFactors;
import org.holistic.internal.kernel.line.PointKernel;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** The functions of the place in some terms, tabulated at the points of their rule as inputs of a kernel. */
final class PlaceTables {

    private final Quadrature yRule;
    private final double[] places;
    private final NarrowFactors found;
    private final List<Polynomial> functions = new ArrayList<>();
    private final List<Polynomial> formulas;
    private final List<NarrowFactor> narrow;

    /** By line of points, input and block; lines that are the same share their arrays. */
    private final double[][][][] values;

    private double time;

    PlaceTables(PlaneScheme scheme, PlaneScheme.Sum integral) {
        yRule = integral.yRule();
        places = PlaceFormulas.places(integral.xRule());
        found = new NarrowFactors(scheme.constants(), integral.xRule().cells(), yRule.cells());
        formulas = integral.terms().stream()
                .map(term -> withPlacesNamed(yRule.onlySamples() ? term.value() : found.named(term.value())))
                .toList();
        narrow = found.all();
        values = new double[yRule.pieces() * yRule.points()][functions.size() + narrow.size()][][];
        if (!functions.isEmpty()) {
            tabulate(scheme);
        }
        for (int k = 0; k < narrow.size(); k++) {
            tabulate(k);
        }
    }

    /**
     * The same terms under a rule that is fit for them. A fitted polynomial may be negative where its function is not. So
     * where one multiplies a field, the rule must be exact for a product of two basis functions, or a mode could grow.
     */
    static PlaneScheme.Sum withFitRule(PlaneScheme scheme, PlaneScheme.Sum integral) {
        NarrowFactors coefficients = new NarrowFactors(
                scheme.constants(), integral.xRule().cells(), integral.yRule().cells());
        integral.terms().forEach(term -> coefficients.named(Jets.termsWith(term.value(), Jets::isJet)));
        BiFunction<Quadrature, Axis, Quadrature> refined = (rule, axis) -> {
            int width = scheme.space(scheme.pde().fields().get(0))
                    .along(axis)
                    .trial()
                    .width();
            boolean fitted = coefficients.all().stream().anyMatch(factor -> factor.holds(axis.coordinate()));
            return fitted && rule.isGauss() ? rule.withPoints(Math.max(rule.points(), 2 * width - 1)) : rule;
        };
        return new PlaneScheme.Sum(
                refined.apply(integral.xRule(), Axis.X), refined.apply(integral.yRule(), Axis.Y), integral.terms());
    }

    /** The value of each term, in the {@link #inputs}. */
    List<Polynomial> formulas() {
        return formulas;
    }

    Stream<Symbol> inputs() {
        return Stream.concat(
                IntStream.range(0, functions.size()).mapToObj(PlaceTables::place),
                narrow.stream().map(NarrowFactor::symbol));
    }

    private static Symbol place(int number) {
        return new Symbol.Material(" " + number, 0);
    }

    /** Replaces each other real function of the place by an input, and lists those functions. */
    private Polynomial withPlacesNamed(Polynomial formula) {
        return formula.substitute(variable -> {
            Polynomial function = variable.polynomial();
            if (!Jets.isOfPlace(variable.symbol())
                    || !function.isReal()
                    || found.all().stream().anyMatch(own -> own.symbol().equals(variable.symbol()))) {
                return null;
            } else if (!functions.contains(function)) {
                functions.add(function);
            }
            return Polynomial.of(place(functions.indexOf(function)));
        });
    }

    private double y(int line) {
        return yRule.x(line / yRule.points(), line % yRule.points());
    }

    private void tabulate(PlaneScheme scheme) {
        List<Stencil.Output> outputs = functions.stream()
                .map(function -> new Stencil.Output(function, false))
                .toList();
        PlaceFormulas compiled = new PlaceFormulas(outputs, scheme, places.length, List.of());
        for (int line = 0; line < values.length; line++) {
            double y = y(line);
            double[] rows = compiled.at(k -> places[k], k -> y, 0);
            for (int input = 0; input < functions.size(); input++) {
                int start = input * places.length;
                double[][] own = filled(newLine(), k -> rows[start + k]);
                values[line][input] =
                        line > 0 && Arrays.deepEquals(own, values[line - 1][input]) ? values[line - 1][input] : own;
            }
        }
    }

    private void tabulate(int number) {
        NarrowFactor factor = narrow.get(number);
        int input = functions.size() + number;
        for (int line = 0; line < values.length; line++) {
            double y = y(line);
            if (line > 0 && !factor.holds(Symbol.Own.Y)) {
                values[line][input] = values[0][input];
                continue;
            }
            double[][] blocks = values[line][input] == null ? newLine() : values[line][input];
            double uniform = factor.at(time, places[0], y);
            values[line][input] =
                    filled(blocks, factor.holds(Symbol.Own.X) ? k -> factor.at(time, places[k], y) : k -> uniform);
        }
    }

    private double[][] newLine() {
        return PointKernel.newRows(1, PointKernel.blocks(places.length))[0];
    }

    private double[][] filled(double[][] blocks, IntToDoubleFunction value) {
        for (int k = 0; k < places.length; k++) {
            blocks[k / PointKernel.BLOCK][PointKernel.FIRST + k % PointKernel.BLOCK] = value.applyAsDouble(k);
        }
        return blocks;
    }

    /** Brings the factors that move to a time. */
    void moveTo(double now) {
        if (now != time) {
            time = now;
            IntStream.range(0, narrow.size())
                    .filter(k -> narrow.get(k).holds(Symbol.Own.T))
                    .forEach(this::tabulate);
        }
    }

    /** Each input's blocks on a line of points. */
    double[][][] onLine(int line) {
        return values[line];
    }

    /** The additions and multiplications of a move. */
    long operations() {
        return narrow.stream()
                .mapToLong(factor -> factor.operations(places.length, values.length))
                .sum();
    }
}
