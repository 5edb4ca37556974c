package org.holistic.internal.kernel.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Straight-line real arithmetic for one grid point. Its only operation is a*b + c, rounded once: a sum has a = 1, and
 * a product has c = -0. Every kernel runs the same steps in the same order, so all give the same bits.
 *
 * @param steps each step's operands are constants, loads, or the results of earlier steps
 * @param stores the value that goes to each output row
 */
record Program(List<Step> steps, SortedMap<Integer, Operand> stores) {
    static final Constant ZERO = new Constant(-0.0);
    static final Constant ONE = new Constant(1);
    static final Constant MINUS_ONE = new Constant(-1);

    sealed interface Operand {}

    record Constant(double value) implements Operand {}

    /** A workspace row, so many points to the right. */
    record Load(int row, int offset) implements Operand {}

    record Result(int step) implements Operand {}

    record Step(Operand a, Operand b, Operand c) {
        List<Operand> operands() {
            return List.of(a, b, c);
        }

        /** The number of additions and multiplications. */
        int operations() {
            return (a.equals(ONE) || a.equals(MINUS_ONE) ? 0 : 1) + (c.equals(ZERO) ? 0 : 1);
        }
    }

    /** The same program, in which each weighted sum's steps follow one another. */
    Program withSumsTogether() {
        int[] uses = new int[steps.size()];
        Stream.concat(steps.stream().flatMap(step -> step.operands().stream()), stores.values().stream())
                .forEach(operand -> {
                    if (operand instanceof Result result) {
                        uses[result.step]++;
                    }
                });
        // A partial sum that only the next term needs waits for that term.
        boolean[] waits = new boolean[steps.size()];
        for (Step step : steps) {
            if (step.a instanceof Constant && step.c instanceof Result partial) {
                waits[partial.step] = uses[partial.step] == 1 && steps.get(partial.step).a instanceof Constant;
            }
        }
        List<Step> ordered = new ArrayList<>();
        Result[] moved = new Result[steps.size()];
        UnaryOperator<Operand> renumbered = operand -> operand instanceof Result result ? moved[result.step] : operand;
        for (int last = 0; last < steps.size(); last++) {
            Deque<Integer> sum = new ArrayDeque<>(waits[last] ? List.of() : List.of(last));
            while (!sum.isEmpty() && steps.get(sum.getFirst()).c instanceof Result partial && waits[partial.step]) {
                sum.addFirst(partial.step);
            }
            for (int number : sum) {
                Step step = steps.get(number);
                moved[number] = new Result(ordered.size());
                ordered.add(new Step(renumbered.apply(step.a), renumbered.apply(step.b), renumbered.apply(step.c)));
            }
        }
        SortedMap<Integer, Operand> stored = new TreeMap<>();
        stores.forEach((row, value) -> stored.put(row, renumbered.apply(value)));
        return new Program(ordered, stored);
    }

    /** Builds a program, folding constants and computing no step twice. */
    static final class Builder {
        private final List<Step> steps = new ArrayList<>();
        private final Map<Step, Result> known = new HashMap<>();
        private final SortedMap<Integer, Operand> stores = new TreeMap<>();

        static Constant constant(double value) {
            return value == 0 ? ZERO : new Constant(value);
        }

        Operand multiplyAdd(Operand a, Operand b, Operand c) {
            if (b instanceof Constant && !(a instanceof Constant)) {
                return multiplyAdd(b, a, c);
            } else if (a.equals(ZERO) || b.equals(ZERO)) {
                return c;
            } else if (a instanceof Constant scale) {
                if (b instanceof Constant other) {
                    double product = scale.value * other.value;
                    return c instanceof Constant addend
                            ? constant(product + addend.value)
                            : multiplyAdd(ONE, c, constant(product));
                } else if (a.equals(ONE) && c.equals(ZERO)) {
                    return b;
                } else if (b instanceof Result result && isNegation(steps.get(result.step))) {
                    return multiplyAdd(constant(-scale.value), steps.get(result.step).b, c);
                }
            }
            return known.computeIfAbsent(new Step(a, b, c), step -> {
                steps.add(step);
                return new Result(steps.size() - 1);
            });
        }

        Operand negate(Operand a) {
            return multiplyAdd(MINUS_ONE, a, ZERO);
        }

        private static boolean isNegation(Step step) {
            return step.a.equals(MINUS_ONE) && step.c.equals(ZERO);
        }

        void store(int row, Operand value) {
            stores.put(row, value);
        }

        Program build() {
            return new Program(List.copyOf(steps), stores);
        }
    }
}
