package org.holistic.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.band.Lines;
import org.holistic.internal.domain.Grid;
import org.holistic.internal.domain.Mesh;
import org.holistic.internal.domain.StateLayout;
import org.holistic.internal.pde.Constants;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;

/** An integral over a run of elements that are all alike, so that its tables are constants of the kernel. */
final class RegularElements extends PieceFormulas {
    /** The elements whose results wait in the cache until they are added up. */
    private static final int BATCH = 512;

    private final int piece;
    private final int from;
    private final int to;
    private final int size;
    private final Map<String, Double> numbers;
    private final StencilOperator operator;
    private final double[] results;

    /** The rows of results that add to one row of the forces: every so many from the first, one for each test function. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Group(int row, int firstFunction, int firstOutput, int stride, double[] ones) {}

    private final List<Group> groups = new ArrayList<>();

    /** Each function's results, moved to the place of that function, and their sum. */
    private final double[][] moved;

    private final double[] sum;

    /** The pieces from the given one on are so many whole, regular elements. */
    RegularElements(WeakScheme scheme, Integral integral, int piece, int count) {
        super(scheme, integral);
        this.piece = piece;
        from = rule.element(piece);
        to = from + count;
        size = scheme.layout().points();
        numbers = new HashMap<>(scheme.constants().parameters());
        List<Stencil.Output> outputs = outputs();
        Grid grid = scheme.grid();
        operator = new CompiledStencil(
                        new Stencil(scheme.pde().state(), outputs, new Constants(numbers, grid.spacing())),
                        KernelChoice.AUTO)
                .on(Mesh.of(size, grid::centre, grid::width));
        results = new double[operator.outputRows() * Math.min(BATCH, count)];
        int output = 0;
        for (Target target : targets) {
            int parts = StateLayout.rows(target.field());
            double[] ones = new double[target.test().width()];
            Arrays.fill(ones, 1);
            for (int part = 0; part < parts; part++) {
                groups.add(new Group(firstRow(target) + part, target.test().first(from), output + part, parts, ones));
            }
            output += parts * ones.length;
        }
        int widest = groups.stream().mapToInt(group -> group.ones.length).max().orElseThrow();
        sum = new double[Math.min(BATCH, count) + widest];
        moved = new double[widest][sum.length];
    }

    /** A name that no user's parameter can have. */
    private Polynomial number(double value) {
        String name = " " + Double.toHexString(value);
        numbers.put(name, value);
        return Polynomial.of(new Symbol.Parameter(name));
    }

    @Override
    Polynomial coefficient(Symbol.Jet jet, int function) {
        return Polynomial.of(jet.field()).shifted(scheme.basis(jet.field()).first(from) - from + function);
    }

    @Override
    Polynomial trial(Symbol.Jet jet, int point, int function) {
        return number(JetTable.of(jet, scheme, rule).at(piece)[point][function]);
    }

    @Override
    Polynomial test(Integral.Term term, int point, int function) {
        return number(rule.weight(piece, point) * JetTable.of(term, rule).at(piece)[point][function]);
    }

    @Override
    Polynomial material(Symbol.Material material, int point) {
        throw new IllegalStateException("no two elements of a medium are alike");
    }

    @Override
    void addTo(double[] forces, double time, double[] state) {
        for (int start = from; start < to; start += BATCH) {
            int count = Math.min(BATCH, to - start);
            operator.apply(time, state, start, count, results);
            for (int k = 0; k < groups.size(); k++) {
                add(groups.get(k), start - from, count, forces);
            }
        }
    }

    /** Adds the results of so many elements, after some that are done. On a ring they may wrap more than once. */
    private void add(Group group, int done, int count, double[] forces) {
        int length = count + group.ones.length - 1;
        for (int function = 0; function < group.ones.length; function++) {
            System.arraycopy(
                    results, (group.firstOutput + function * group.stride) * count, moved[function], function, count);
            Arrays.fill(moved[function], function + count, length, 0);
        }
        Lines.combine(sum, group.ones, moved, 0, length);
        for (int added = 0, point = Math.floorMod(group.firstFunction + done, size); added < length; point = 0) {
            int straight = Math.min(length - added, size - point);
            for (int k = 0, at = group.row * size + point; k < straight; k++) {
                forces[at + k] += sum[added + k];
            }
            added += straight;
        }
    }

    @Override
    long operations() {
        return (operator.code().operations() + operator.outputRows()) * (to - from);
    }

    @Override
    KernelChoice running() {
        return operator.code().running();
    }
}
