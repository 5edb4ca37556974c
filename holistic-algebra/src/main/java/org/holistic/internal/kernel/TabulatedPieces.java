package org.holistic.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.domain.StateLayout;
import org.holistic.internal.polynomial.Polynomial;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;

/** An integral over pieces that each have tables of their own, which the kernel reads as inputs beside the coefficients. */
final class TabulatedPieces extends PieceFormulas {
    /** A row of the inputs or of the results, and for each piece the index in the state that it stands for. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Link(int row, int[] indices) {}

    private final int[] pieces;
    private final StateLayout layout;
    private final Map<Object, Symbol.Field> symbols = new LinkedHashMap<>();
    private final Map<Object, JetTable> tables = new HashMap<>();

    /** For each input that never changes, its value in a piece. */
    private final Map<Symbol, IntToDoubleFunction> fixed = new LinkedHashMap<>();

    private final List<Link> gathered = new ArrayList<>();
    private final List<Link> scattered = new ArrayList<>();
    private final PointKernel kernel;
    private final PointKernel.Block[] blocks;

    TabulatedPieces(WeakScheme scheme, Integral integral, int[] pieces) {
        super(scheme, integral);
        this.pieces = pieces.clone();
        layout = scheme.layout();
        List<Stencil.Output> outputs = outputs();
        List<Symbol> inputs = new ArrayList<>(symbols.values());
        inputs.addAll(List.of(Symbol.Own.X, Symbol.Own.WIDTH));
        fixed.put(Symbol.Own.X, rule::centre);
        fixed.put(Symbol.Own.WIDTH, rule::span);
        kernel = new PointKernel(new Stencil(inputs, outputs, scheme.constants()));
        PointKernel.Block shared = kernel.newBlock();
        blocks = IntStream.iterate(0, first -> first < pieces.length, first -> first + PointKernel.BLOCK)
                .mapToObj(first -> withTables(shared.sharing(), inputs, first))
                .toArray(PointKernel.Block[]::new);
        for (Target target : targets) {
            int parts = StateLayout.rows(target.field());
            for (int k = 0; k < parts * target.test().width(); k++) {
                int function = k / parts;
                scattered.add(link(
                        scattered.size(),
                        firstRow(target) + k % parts,
                        piece -> target.test().first(rule.element(piece)) + function));
            }
        }
    }

    /** Gives a block its own rows of the inputs that never change, for the pieces from the first on. */
    private PointKernel.Block withTables(PointKernel.Block block, List<Symbol> inputs, int first) {
        int count = Math.min(PointKernel.BLOCK, pieces.length - first);
        List<IntToDoubleFunction> values = List.copyOf(fixed.values());
        double[][] rows =
                Stream.generate(PointKernel::newRow).limit(values.size()).toArray(double[][]::new);
        for (int k = 0; k < count; k++) {
            for (int input = 0; input < rows.length; input++) {
                rows[input][PointKernel.FIRST + k] = values.get(input).applyAsDouble(pieces[first + k]);
            }
        }
        for (int k = 0, row = 0, own = 0; k < inputs.size(); row += StateLayout.rows(inputs.get(k++))) {
            if (fixed.containsKey(inputs.get(k))) {
                block.setInput(row, rows[own++]);
            }
        }
        block.settle(count);
        return block;
    }

    private Link link(int row, int stateRow, IntUnaryOperator function) {
        return new Link(
                row,
                Arrays.stream(pieces)
                        .map(piece ->
                                stateRow * layout.points() + Math.floorMod(function.applyAsInt(piece), layout.points()))
                        .toArray());
    }

    private JetTable table(Symbol.Jet jet) {
        return tables.computeIfAbsent(
                List.of(scheme.basis(jet.field()), jet.order(), jet.shift()), key -> JetTable.of(jet, scheme, rule));
    }

    private Symbol.Field newInput(Symbol.Kind kind) {
        return new Symbol.Field(" " + (100_000 + symbols.size()), kind, 0);
    }

    private Polynomial fixedInput(Object key, IntToDoubleFunction value) {
        Symbol.Field input = symbols.computeIfAbsent(key, unused -> newInput(Symbol.Kind.REAL));
        fixed.putIfAbsent(input, value);
        return Polynomial.of(input);
    }

    @Override
    Polynomial coefficient(Symbol.Jet jet, int function) {
        return Polynomial.of(symbols.computeIfAbsent(List.of(jet.field(), jet.shift(), function), key -> {
            int row = StateLayout.rows(List.copyOf(symbols.values()));
            IntUnaryOperator first = jet.shift().isZero()
                    ? piece -> scheme.basis(jet.field()).first(rule.element(piece))
                    : table(jet)::first;
            for (int part = 0; part < StateLayout.rows(jet); part++) {
                gathered.add(link(
                        row + part,
                        StateLayout.firstRow(layout.quantities(), jet.field()) + part,
                        piece -> first.applyAsInt(piece) + function));
            }
            return newInput(jet.field().kind());
        }));
    }

    @Override
    Polynomial trial(Symbol.Jet jet, int point, int function) {
        JetTable table = table(jet);
        return fixedInput(List.of(table, point, function), piece -> table.at(piece)[point][function]);
    }

    @Override
    Polynomial test(Integral.Term term, int point, int function) {
        JetTable table =
                tables.computeIfAbsent(List.of(term.test(), term.derivative()), key -> JetTable.of(term, rule));
        return fixedInput(
                List.of(table, point, function), piece -> rule.weight(piece, point) * table.at(piece)[point][function]);
    }

    @Override
    Polynomial material(Symbol.Material material, int point) {
        DoubleUnaryOperator profile =
                requireNonNull(scheme.constants().materials().get(material.name()));
        return fixedInput(List.of(material, point), piece -> profile.applyAsDouble(rule.x(piece, point)));
    }

    @Override
    void addTo(double[] forces, double time, double[] state) {
        for (int number = 0, first = 0; number < blocks.length; number++, first += PointKernel.BLOCK) {
            PointKernel.Block block = blocks[number];
            int count = Math.min(PointKernel.BLOCK, pieces.length - first);
            for (int n = 0; n < gathered.size(); n++) {
                gather(state, gathered.get(n).indices, first, count, block.input(gathered.get(n).row));
            }
            block.run(time, count);
            for (int n = 0; n < scattered.size(); n++) {
                scatter(block.output(n), scattered.get(n).indices, first, count, forces);
            }
        }
    }

    private static void gather(double[] state, int[] indices, int first, int count, double[] row) {
        for (int k = 0; k < count; k++) {
            row[PointKernel.FIRST + k] = state[indices[first + k]];
        }
    }

    private static void scatter(double[] row, int[] indices, int first, int count, double[] forces) {
        for (int k = 0; k < count; k++) {
            forces[indices[first + k]] += row[PointKernel.FIRST + k];
        }
    }

    @Override
    long operations() {
        return (kernel.operations() + scattered.size()) * pieces.length;
    }

    @Override
    KernelChoice running() {
        return kernel.running();
    }
}
