package org.holistic.internal.kernel.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** An integral over a run of elements that are all alike, so that its tables are constants of the kernel. */
final class RegularElements extends PieceFormulas {
    /** A row of the kernel's inputs: a row of the state, from the function that the run's first element reads on. */
    private record Input(int stateRow, int firstFunction) {}

    /** The outputs that add to one row of the forces: every so many from the first, one for each test function. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Group(int row, int firstFunction, int firstOutput, int stride, double[] ones) {}

    private final int piece;
    private final int from;
    private final int count;
    private final int size;
    private final Map<String, Double> numbers;
    private final Map<List<Object>, Symbol.Field> symbols = new LinkedHashMap<>();
    private final List<Input> sources = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final PieceBlocks code;

    /** Each function's results, moved to the place of that function, and their sum. */
    private final double[][] moved;

    private final double[] sum;

    /** The pieces from the given one on are so many whole, regular elements. */
    RegularElements(WeakScheme scheme, Integral integral, int piece, int count) {
        super(scheme, integral);
        this.piece = piece;
        this.count = count;
        from = rule.element(piece);
        size = scheme.layout().points();
        numbers = new HashMap<>(scheme.constants().parameters());
        List<Stencil.Output> outputs = outputs();
        code = new PieceBlocks(
                outputs,
                List.copyOf(symbols.values()),
                Map.of(),
                new Constants(numbers, scheme.grid().spacing()),
                rule,
                IntStream.range(piece, piece + count).toArray());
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
        sum = new double[code.size(0) + widest];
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
        return Polynomial.of(symbols.computeIfAbsent(List.of(jet.field(), function), key -> {
            for (int part = 0; part < StateLayout.rows(jet); part++) {
                sources.add(new Input(
                        StateLayout.firstRow(scheme.layout().quantities(), jet.field()) + part,
                        scheme.basis(jet.field()).first(from) + function));
            }
            return input(symbols.size(), jet.field().kind());
        }));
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
        for (int number = 0; number < code.blocks(); number++) {
            PointKernel.Block block = code.block(number);
            for (int row = 0; row < sources.size(); row++) {
                read(sources.get(row), number, state, block.input(row));
            }
            block.run(time, code.size(number));
            for (int k = 0; k < groups.size(); k++) {
                add(groups.get(k), number, forces);
            }
        }
    }

    private void read(Input source, int block, double[] state, double[] row) {
        int point = Math.floorMod(source.firstFunction + code.first(block), size);
        int straight = Math.min(code.size(block), size - point);
        System.arraycopy(state, source.stateRow * size + point, row, PointKernel.FIRST, straight);
        System.arraycopy(state, source.stateRow * size, row, PointKernel.FIRST + straight, code.size(block) - straight);
    }

    /** On a short ring the results may wrap more than once. */
    private void add(Group group, int block, double[] forces) {
        int elements = code.size(block);
        int length = elements + group.ones.length - 1;
        for (int function = 0; function < group.ones.length; function++) {
            System.arraycopy(
                    code.block(block).output(group.firstOutput + function * group.stride),
                    PointKernel.FIRST,
                    moved[function],
                    function,
                    elements);
            Arrays.fill(moved[function], function + elements, length, 0);
        }
        Lines.combine(sum, group.ones, moved, 0, length);
        for (int added = 0, point = Math.floorMod(group.firstFunction + code.first(block), size);
                added < length;
                point = 0) {
            int straight = Math.min(length - added, size - point);
            for (int k = 0, at = group.row * size + point; k < straight; k++) {
                forces[at + k] += sum[added + k];
            }
            added += straight;
        }
    }

    @Override
    long operations() {
        return (code.kernel().operations()
                        + groups.stream().mapToInt(group -> group.ones.length).sum())
                * count;
    }

    @Override
    KernelChoice running() {
        return code.kernel().running();
    }
}
