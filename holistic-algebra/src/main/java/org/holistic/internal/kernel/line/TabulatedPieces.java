package org.holistic.internal.kernel.line;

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
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.KernelChoice;
import org.holistic.internal.kernel.NarrowFactor;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** An integral over pieces that each have tables of their own, which the kernel reads as inputs beside the coefficients. */
final class TabulatedPieces extends PieceFormulas {
    /** A row of the inputs or of the results, and for each piece the index in the state that it stands for. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Link(int row, int[] indices) {}

    /** A row of the inputs that holds a narrow factor at one point of each piece. */
    private record Fitted(int row, NarrowFactor factor, int point) {}

    private final int[] pieces;
    private final StateLayout layout;
    private final Map<Object, Symbol.Field> symbols = new LinkedHashMap<>();
    private final Map<Object, JetTable> tables = new HashMap<>();

    /** For each input that never changes, its value in a piece. */
    private final Map<Symbol, IntToDoubleFunction> fixed = new LinkedHashMap<>();

    private final List<Link> gathered = new ArrayList<>();
    private final List<Link> scattered = new ArrayList<>();
    private final PieceBlocks code;
    private final List<NarrowFactor> narrow;
    private final List<Fitted> fitted = new ArrayList<>();

    TabulatedPieces(WeakScheme scheme, Integral integral, int[] pieces, List<NarrowFactor> narrow) {
        super(scheme, integral);
        this.narrow = narrow;
        this.pieces = pieces.clone();
        layout = scheme.layout();
        List<Stencil.Output> outputs = outputs();
        code = new PieceBlocks(outputs, List.copyOf(symbols.values()), fixed, scheme.constants(), rule, pieces);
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
        return input(symbols.size(), kind);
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
        for (NarrowFactor factor : narrow) {
            if (factor.symbol().equals(material)) {
                return Polynomial.of(symbols.computeIfAbsent(List.of(material, point), key -> {
                    fitted.add(new Fitted(StateLayout.rows(List.copyOf(symbols.values())), factor, point));
                    return newInput(Symbol.Kind.REAL);
                }));
            }
        }
        DoubleUnaryOperator profile =
                requireNonNull(scheme.constants().materials().get(material.name()));
        return fixedInput(List.of(material, point), piece -> profile.applyAsDouble(rule.x(piece, point)));
    }

    @Override
    void addTo(double[] forces, double time, double[] state) {
        for (int number = 0; number < code.blocks(); number++) {
            PointKernel.Block block = code.block(number);
            int first = code.first(number);
            int count = code.size(number);
            for (int n = 0; n < gathered.size(); n++) {
                gather(state, gathered.get(n).indices, first, count, block.input(gathered.get(n).row));
            }
            for (int n = 0; n < fitted.size(); n++) {
                Fitted input = fitted.get(n);
                for (int k = 0; k < count; k++) {
                    double x = rule.x(pieces[first + k], input.point);
                    block.input(input.row)[PointKernel.FIRST + k] = input.factor.at(time, x, 0);
                }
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
        return (code.kernel().operations() + scattered.size()) * pieces.length
                + narrow.stream()
                        .mapToLong(factor -> factor.operations(pieces.length * rule.points(), 1))
                        .sum();
    }

    @Override
    KernelChoice running() {
        return code.kernel().running();
    }
}
