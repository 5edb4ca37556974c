package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.grid.Mesh;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A wall's rules as code. They run on a small window: the ghosts, and the elements that the rules read. */
final class WallOperator {
    private final Side side;
    private final int rows;
    private final int points;
    private final int ghosts;
    private final int depth;
    private final int size;
    /** Where in the window the element at the wall stands. */
    private final int pivot;

    private final List<StencilOperator> rules;
    private final Optional<StencilOperator> correction;
    private final double[] window;
    private final double[] result;

    WallOperator(Wall wall, Stencil stencil, Mesh mesh) {
        side = wall.side();
        rows = StateLayout.rows(stencil.inputs());
        points = mesh.elements();
        ghosts = wall.ghosts().size();
        depth = wall.depth();
        if (depth > points) {
            throw new InputException("domain.elements: the closure at the " + side.spelling() + " wall reads " + depth
                    + " elements, and there are only " + points + ". Use more, or lower closure.order");
        }
        size = ghosts + depth;
        pivot = side == Side.LEFT ? ghosts : depth - 1;
        Mesh near = mesh.window(side == Side.LEFT ? -ghosts : points - depth, size);
        Function<List<Polynomial>, StencilOperator> compile = formulas -> {
            List<Stencil.Output> outputs = IntStream.range(0, formulas.size())
                    .mapToObj(k -> new Stencil.Output(
                            placed(formulas.get(k), near),
                            StateLayout.rows(stencil.inputs().get(k)) == 2))
                    .toList();
            return new CompiledStencil(new Stencil(stencil.inputs(), outputs, stencil.constants()), KernelChoice.TABLE)
                    .on(near);
        };
        rules = wall.ghosts().stream().map(compile).toList();
        correction = Optional.of(wall.corrections())
                .filter(formulas -> !formulas.isEmpty())
                .map(compile);
        window = new double[rows * size];
        result = new double[rows];
    }

    /** A rule runs at one place only, so its widths and centres are constants. */
    private Polynomial placed(Polynomial formula, Mesh near) {
        return formula.substitute(variable -> {
            int element = pivot + variable.offset();
            if (variable.symbol() == Symbol.Own.X) {
                return Polynomial.of(Rational.ofDecimal(near.centre(element)));
            }
            return variable.symbol() == Symbol.Own.WIDTH
                    ? Polynomial.of(Rational.ofDecimal(near.width(element)))
                    : null;
        });
    }

    /** Finds the ghosts of a state. */
    void fill(double time, double[] state, Halo halo) {
        for (int row = 0; row < rows; row++) {
            int from = row * points + (side == Side.LEFT ? 0 : points - depth);
            System.arraycopy(state, from, window, row * size + (side == Side.LEFT ? ghosts : 0), depth);
        }
        for (int ghost = 0; ghost < ghosts; ghost++) {
            rules.get(ghost).apply(time, window, pivot, 1, result);
            for (int row = 0; row < rows; row++) {
                window[row * size + pivot - side.inward() * (ghost + 1)] = result[row];
                halo.set(side, row, ghost, result[row]);
            }
        }
    }

    /** Adds the correction for the state that was last filled, if the output's range holds the element at the wall. */
    void correct(double time, int from, int count, double[] output) {
        int element = (side == Side.LEFT ? 0 : points - 1) - from;
        if (correction.isPresent() && element >= 0 && element < count) {
            correction.get().apply(time, window, pivot, 1, result);
            for (int row = 0; row < rows; row++) {
                output[row * count + element] += result[row];
            }
        }
    }
}
