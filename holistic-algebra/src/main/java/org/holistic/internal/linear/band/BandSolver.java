package org.holistic.internal.linear.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Solves with one matrix many times. Rows that the matrix does not link are factored apart, which keeps the bands narrow. */
public final class BandSolver {
    private final List<Consumer<double[]>> groups;

    private BandSolver(List<Consumer<double[]>> groups) {
        this.groups = groups;
    }

    /** Nothing if the matrix is singular or not finite. */
    public static Optional<BandSolver> of(BandMatrix matrix, boolean ring) {
        int[] group = IntStream.range(0, matrix.rows()).toArray();
        int[] radii = new int[matrix.rows()];
        int[] changes = new int[matrix.rows()];
        boolean[] empty = new boolean[matrix.rows()];
        Arrays.fill(empty, true);
        matrix.forEachDiagonal((row, column, offset, entries) -> {
            int from = group[column];
            int to = group[row];
            Arrays.setAll(group, k -> group[k] == from ? to : group[k]);
            radii[row] = Math.max(radii[row], Math.abs(offset));
            empty[row] = false;
            changes[row] +=
                    row == column && offset == 0 && Arrays.stream(entries).allMatch(entry -> entry == 1) ? 0 : 1;
        });
        List<Consumer<double[]>> factors = new ArrayList<>();
        for (int name : Arrays.stream(group).distinct().toArray()) {
            int[] rows = IntStream.range(0, group.length)
                    .filter(row -> group[row] == name)
                    .toArray();
            if (Arrays.stream(rows).noneMatch(row -> empty[row] || changes[row] > 0)) {
                continue;
            }
            Optional<RingSolver> unfolded =
                    ring && rows.length == 1 ? RingSolver.of(matrix, rows[0], radii[rows[0]]) : Optional.empty();
            if (unfolded.isPresent()) {
                factors.add(unfolded.get()::solve);
            } else {
                BandLu lu = new BandLu(
                        rows,
                        matrix.points(),
                        Arrays.stream(rows).map(row -> radii[row]).max().orElseThrow(),
                        ring);
                lu.add(1, matrix);
                if (!lu.factor()) {
                    return Optional.empty();
                }
                factors.add(lu::solveOften);
            }
        }
        return Optional.of(new BandSolver(factors));
    }

    /** Overwrites the right side with the solution. */
    public void solve(double[] values) {
        for (int k = 0; k < groups.size(); k++) {
            groups.get(k).accept(values);
        }
    }
}
