package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A closure's right-hand side as a list of assignments to arrays, in no language yet. Every array has the n elements
 * and a pad on both sides, which starts as the periodic continuation.
 *
 * @param inputs the arrays that are cut from the state, and then those that are arguments
 * @param locals the arrays that start at zero, with whether each is complex
 * @param outputs the array that holds the rate of each quantity of the state
 * @param scalars the arguments that are numbers
 */
record Routine(
        SeriesClosure closure,
        int pad,
        Names names,
        List<Symbol> inputs,
        Map<String, Boolean> locals,
        List<Assignment> assignments,
        List<String> outputs,
        List<Symbol> scalars)
        implements FormulaContext {
    /** The elements j that an assignment runs over. */
    sealed interface Range {}

    /** All but so many at each end of the padded array. */
    record Inner(int margin) implements Range {}

    /** The one at a wall. */
    record AtWall(Side side) implements Range {}

    /** Sets an array at j + offset, or adds to it. */
    record Assignment(String comment, Range range, String array, int offset, boolean adds, Polynomial value) {}

    static Routine of(SeriesClosure closure) {
        return new RoutineBuilder(closure).build();
    }

    List<Symbol.Field> state() {
        return closure.pde().state();
    }

    /** Whether the state vector is complex, as it is if any field is. */
    @Override
    public boolean isComplex() {
        return StateLayout.rows(state()) > state().size();
    }

    @Override
    public boolean isExact() {
        return closure.macroscale().exact();
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    /** The arguments after the time and the state: arrays first. */
    List<Symbol> arguments() {
        return Stream.concat(inputs.stream().skip(state().size()), scalars.stream())
                .toList();
    }

    /** What the function is and takes, as lines that are safe in any comment. */
    List<String> description() {
        List<String> lines = new ArrayList<>(List.of(Headers.title(closure.coupling())));
        lines.addAll(Headers.statement(closure));
        lines.add("y holds " + (isComplex() ? "complex " : "") + "element "
                + closure.coupling().amplitude().plural()
                + (closure.walls().isEmpty() ? " on a periodic grid" : " between two walls") + ": n of "
                + state().stream().map(names::of).collect(Collectors.joining(", then n of ")) + ".");
        lines.add(Headers.widths(closure) + (inputs.contains(Symbol.Own.X) ? ", and X holds their centres." : "."));
        return lines.stream().map(Names::safeInComment).toList();
    }
}
