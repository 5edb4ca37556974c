package org.holistic.internal.kernel.tensor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.kernel.line.PointKernel;
import org.holistic.internal.linear.Lines;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Terms that are summed by quadrature, one row of elements at a time: evaluate the fields, apply the compiled formulas, and weight the results with the test functions. The
 * sums along x need shifted arrays, so they are taken once for each line of coefficients, and those along y once for each line of points.
 */
final class PointTerms {
    /** One real row of the state with some derivative along x. */
    private record Line(int row, AxisTable alongX) {}

    /** One real row of the formulas' inputs or outputs. */
    private record Row(int line, AxisTable alongY) {}

    /** The lines at a band's edges are worked on twice, so a band has at least this many rows of elements. */
    private static final int LEAST_BAND = 16;

    private final Quadrature xRule;
    private final Quadrature yRule;
    private final int columns;
    private final int length;
    private final Map<List<Object>, AxisTable> tables = new HashMap<>();
    private final List<Line> sources = new ArrayList<>();
    private final List<Line> targets = new ArrayList<>();
    private final List<Row> inputs = new ArrayList<>();
    private final List<Row> outputs = new ArrayList<>();

    private final PlaceTables placeTables;
    private final PointKernel code;
    private final Workers workers;
    private final List<Room> rooms;
    private final int widest;

    private final class Room {
        private final PointKernel.Block points = code.newBlock();
        private final LineWindow[] read = windows(sources);
        private final LineWindow[] summed = windows(targets);

        /** By output, and by point along y. */
        private final double[][][] results = PointKernel.newRows(outputs.size(), yRule.points());

        private final double[][] chosen = new double[widest][];
        private final double[] weights = new double[yRule.points()];

        private LineWindow[] windows(List<Line> lines) {
            return lines.stream()
                    .map(line -> new LineWindow(line.row, line.alongX, widest, columns))
                    .toArray(LineWindow[]::new);
        }
    }

    PointTerms(PlaneScheme scheme, PlaneScheme.Sum integral, Workers workers) {
        xRule = integral.xRule();
        yRule = integral.yRule();
        columns = scheme.size(Axis.X);
        length = xRule.pieces() * xRule.points();
        this.workers = xRule.pieces() > 1 && yRule.pieces() > 1 ? workers : new Workers(1);
        List<Symbol.Jet> jets = Jets.plain(
                integral.terms().stream().map(PlaneScheme.Term::value).toArray(Polynomial[]::new));
        for (Symbol.Jet jet : jets) {
            PlaneScheme.Space space = scheme.space(jet.field());
            addRows(
                    inputs,
                    sources,
                    scheme.firstRow(jet.field()),
                    StateLayout.rows(jet),
                    trials(space.x().trial(), jet.order(), xRule),
                    trials(space.y().trial(), jet.yOrder(), yRule));
        }
        placeTables = new PlaceTables(scheme, integral);
        List<Stencil.Output> formulas = new ArrayList<>();
        for (PlaneScheme.Term term : integral.terms()) {
            PlaneScheme.Space space = scheme.space(term.field());
            addRows(
                    outputs,
                    targets,
                    scheme.equationRow(term.field()),
                    StateLayout.rows(term.field()),
                    tests(space.x().test(), term.xOrder(), xRule),
                    tests(space.y().test(), term.yOrder(), yRule));
            formulas.add(new Stencil.Output(placeTables.formulas().get(formulas.size()), term.field()));
        }
        List<Symbol> symbols =
                Stream.<Symbol>concat(jets.stream(), placeTables.inputs()).toList();
        code = new PointKernel(new Stencil(symbols, formulas, scheme.constants()));

        widest = tables.values().stream().mapToInt(AxisTable::width).max().orElseThrow();
        rooms = Stream.generate(Room::new).limit(this.workers.count()).toList();
    }

    private AxisTable trials(Basis basis, int order, Quadrature rule) {
        return tables.computeIfAbsent(
                List.of(basis, order, rule, "trial"), key -> AxisTable.values(basis, order, rule));
    }

    private AxisTable tests(Basis basis, int order, Quadrature rule) {
        return tables.computeIfAbsent(List.of(basis, order, rule, "test"), key -> AxisTable.tests(basis, order, rule));
    }

    private static void addRows(
            List<Row> rows, List<Line> lines, int firstRow, int count, AxisTable alongX, AxisTable alongY) {
        for (int row = firstRow; row < firstRow + count; row++) {
            Line line = new Line(row, alongX);
            if (!lines.contains(line)) {
                lines.add(line);
            }
            rows.add(new Row(lines.indexOf(line), alongY));
        }
    }

    /** The pieces along y are cut into bands, of which neighbours add to the same lines. So the even bands go first, and
     * then the odd ones.
     */
    void addTo(double[][][] forces, double time, double[][][] state) {
        placeTables.moveTo(time);
        int pairs = Math.max(1, yRule.pieces() / (4 * Math.max(widest, LEAST_BAND)) * 2);
        for (int parity = 0; parity < 2; parity++) {
            int odd = parity;
            workers.share(pairs, (worker, first, end) -> {
                for (int band = 2 * first + odd; band < 2 * end; band += 2) {
                    addBand(
                            rooms.get(worker),
                            forces,
                            time,
                            state,
                            band * yRule.pieces() / (2 * pairs),
                            (band + 1) * yRule.pieces() / (2 * pairs));
                }
            });
        }
    }

    private void addBand(Room room, double[][][] forces, double time, double[][][] state, int first, int end) {
        for (int piece = first; piece < end; piece++) {
            moveWindows(room, forces, state, piece);
            for (int block = 0; block < PointKernel.blocks(length); block++) {
                for (int point = 0; point < yRule.points(); point++) {
                    evaluate(room, time, piece, point, block);
                }
                test(room, piece, block);
            }
        }
        for (LineWindow window : room.read) {
            window.clear();
        }
        for (LineWindow window : room.summed) {
            window.flush(forces);
        }
    }

    private void moveWindows(Room room, double[][][] forces, double[][][] state, int piece) {
        for (Row input : inputs) {
            for (int k = 0; k < input.alongY.width(); k++) {
                room.read[input.line].read(state, input.alongY.first(piece) + k);
            }
        }
        for (Row output : outputs) {
            for (int k = 0; k < output.alongY.width(); k++) {
                room.summed[output.line].open(forces, output.alongY.first(piece) + k);
            }
        }
    }

    /** Applies the formulas to one block of one line of points. */
    private void evaluate(Room room, double time, int piece, int point, int block) {
        int count = PointKernel.pointsIn(length, block);
        for (int row = 0; row < inputs.size(); row++) {
            AxisTable alongY = inputs.get(row).alongY;
            for (int k = 0; k < alongY.width(); k++) {
                room.chosen[k] = room.read[inputs.get(row).line].block(alongY.first(piece) + k, block);
            }
            Lines.combine(
                    room.points.input(row),
                    alongY.weights(piece, point),
                    room.chosen,
                    PointKernel.FIRST,
                    PointKernel.FIRST + count);
        }
        double[][][] places = placeTables.onLine(piece * yRule.points() + point);
        for (int k = 0; k < places.length; k++) {
            room.points.setInput(inputs.size() + k, places[k][block]);
        }
        for (int row = 0; row < outputs.size(); row++) {
            room.points.setOutput(row, room.results[row][point]);
        }
        room.points.run(time, count);
    }

    private void test(Room room, int piece, int block) {
        for (int row = 0; row < outputs.size(); row++) {
            AxisTable alongY = outputs.get(row).alongY;
            for (int k = 0; k < alongY.width(); k++) {
                for (int point = 0; point < room.weights.length; point++) {
                    room.weights[point] = alongY.weights(piece, point)[k];
                }
                double[] sums = room.summed[outputs.get(row).line].block(alongY.first(piece) + k, block);
                Lines.addCombination(
                        sums,
                        room.weights,
                        room.results[row],
                        PointKernel.FIRST,
                        PointKernel.FIRST + PointKernel.pointsIn(length, block));
            }
        }
    }

    /** The additions and multiplications of one evaluation. */
    long operations() {
        long alongX = 2L * widest * (sources.size() + targets.size()) * yRule.pieces();
        long atPoint = 2L * widest * (inputs.size() + outputs.size()) + code.operations();
        return (alongX + atPoint * yRule.pieces() * yRule.points()) * length + placeTables.operations();
    }
}
