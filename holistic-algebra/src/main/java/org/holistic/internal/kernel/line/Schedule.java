package org.holistic.internal.kernel.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holistic.internal.kernel.jit.Platform;
import org.holistic.internal.kernel.line.Program.Load;
import org.holistic.internal.kernel.line.Program.Operand;
import org.holistic.internal.kernel.line.Program.Result;
import org.holistic.internal.kernel.line.Program.Step;

/**
 * A program cut into loops over a block. The JIT gives up on a long method, so each loop is short, and a value that a
 * later loop needs waits in a spare row.
 *
 * @param rows the number of workspace rows, the spare ones included
 */
record Schedule(List<Loop> loops, int rows) {

    /** Steps by their numbers, whose results are used only within the loop, and the rows stored after them. */
    record Loop(SortedMap<Integer, Step> steps, SortedMap<Integer, Operand> stores) {}

    static Schedule of(Program program, int stepsPerLoop, int firstSpareRow) {
        List<Step> steps = program.steps();
        int[] lastUse = lastUses(program);
        int[] rowOf = new int[steps.size()];
        Arrays.fill(rowOf, -1);
        Deque<Integer> free = new ArrayDeque<>();
        int rows = firstSpareRow;
        List<Integer> live = IntStream.range(0, steps.size())
                .filter(step -> lastUse[step] >= 0)
                .boxed()
                .toList();
        List<Loop> loops = new ArrayList<>();
        for (List<Integer> members : cut(live, steps, stepsPerLoop)) {
            int last = members.get(members.size() - 1);
            Loop loop = new Loop(new TreeMap<>(), new TreeMap<>());
            for (int number : members) {
                List<Operand> operands = new ArrayList<>();
                for (Operand operand : steps.get(number).operands()) {
                    boolean waits = operand instanceof Result result && rowOf[result.step()] >= 0;
                    operands.add(waits ? new Load(rowOf[((Result) operand).step()], 0) : operand);
                }
                loop.steps.put(number, new Step(operands.get(0), operands.get(1), operands.get(2)));
                for (Operand operand : new LinkedHashSet<>(steps.get(number).operands())) {
                    if (operand instanceof Result result
                            && rowOf[result.step()] >= 0
                            && lastUse[result.step()] == number) {
                        free.push(rowOf[result.step()]);
                    }
                }
            }
            for (int number : members) {
                if (lastUse[number] > last) {
                    rowOf[number] = free.isEmpty() ? rows++ : free.pop();
                    loop.stores.put(rowOf[number], new Result(number));
                }
            }
            program.stores().forEach((row, value) -> {
                if (value instanceof Result result && loop.steps.containsKey(result.step())) {
                    loop.stores.put(row, value);
                }
            });
            loops.add(loop);
        }
        program.stores().forEach((row, value) -> {
            if (!(value instanceof Result)) {
                loops.add(new Loop(new TreeMap<>(), new TreeMap<>(Map.of(row, value))));
            }
        });
        return new Schedule(loops, rows);
    }

    /** The JIT needs about twice the room for a lone sum or product that it needs for a fused multiply-add. */
    private static List<List<Integer>> cut(List<Integer> live, List<Step> steps, int room) {
        List<List<Integer>> loops = new ArrayList<>();
        int left = 0;
        for (int number : live) {
            int size = steps.get(number).operations() == 2 && Platform.FUSES ? 1 : Platform.FUSES ? 2 : 3;
            if (size > left) {
                loops.add(new ArrayList<>());
                left = room;
            }
            loops.get(loops.size() - 1).add(number);
            left -= size;
        }
        return loops;
    }

    /** For each step the last live step that uses it: itself if it is only stored, and -1 if it is dead. */
    private static int[] lastUses(Program program) {
        int[] lastUse = new int[program.steps().size()];
        Arrays.fill(lastUse, -1);
        for (Operand stored : program.stores().values()) {
            if (stored instanceof Result result) {
                lastUse[result.step()] = result.step();
            }
        }
        for (int step = lastUse.length - 1; step >= 0; step--) {
            for (Operand operand : program.steps().get(step).operands()) {
                if (lastUse[step] >= 0 && operand instanceof Result result) {
                    lastUse[result.step()] = Math.max(lastUse[result.step()], step);
                }
            }
        }
        return lastUse;
    }

    /** The additions and multiplications for one point. */
    long operations() {
        return loops.stream()
                .flatMap(loop -> loop.steps.values().stream())
                .mapToLong(Step::operations)
                .sum();
    }
}
