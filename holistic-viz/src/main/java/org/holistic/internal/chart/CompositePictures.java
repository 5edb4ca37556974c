package org.holistic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.UnitCell;
import org.holistic.internal.method.composite.CellWindow;
import org.holistic.internal.method.composite.CompositeAnalysis;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jfree.chart.JFreeChart;

/** The plots of a periodic composite in two dimensions. */
public final class CompositePictures {
    private static final int MOST_PIXELS_A_SIDE = 320;

    private CompositePictures() {}

    /** The conductivity, and the correctors of first and second order. */
    public static Picture correctors(EffectiveMedium medium) {
        UnitCell cell = medium.cell();
        CellPixels mesh = medium.correctors().pixels();
        Domain grid = new Domain(
                new Grid(0, cell.width(), Math.min(MOST_PIXELS_A_SIDE, mesh.columns())),
                new Grid(0, cell.height(), Math.min(MOST_PIXELS_A_SIDE, mesh.rows())));
        int columns = grid.x().elements();
        Function<DoubleBinaryOperator, PlaneMap> sampled = values -> new PlaneMap(
                grid,
                IntStream.range(0, grid.elements())
                        .mapToDouble(k -> values.applyAsDouble(
                                grid.x().centre(k % columns) / cell.width(),
                                grid.y().centre(k / columns) / cell.height()))
                        .toArray());
        PlaneMap kappa = sampled.apply(cell.kappa()::at);
        List<JFreeChart> charts = new ArrayList<>(
                List.of(kappa.draw("The cell", "conductivity", ColourScale.sequential(kappa.stream()))));
        for (int order = 1; order <= 2; order++) {
            int own = order;
            List<PlaneMap> maps = IntStream.rangeClosed(0, order)
                    .mapToObj(inY -> sampled.apply((x, y) -> medium.correctors().at(own, inY, x, y)))
                    .toList();
            ColourScale scale = ColourScale.diverging(maps.stream().flatMapToDouble(PlaneMap::stream));
            for (int inY = 0; inY <= order; inY++) {
                charts.add(maps.get(inY)
                        .draw("Corrector of U_" + "x".repeat(order - inY) + "y".repeat(inY), "corrector", scale));
            }
        }
        return PlaneMap.picture("correctors", "The cell and its correctors.", grid, charts, 3);
    }

    /** For each direction the eigenvalues, and below them their errors. */
    public static Picture dispersion(List<CompositeAnalysis.Curves> curves) {
        List<JFreeChart> values = new ArrayList<>();
        List<JFreeChart> errors = new ArrayList<>();
        for (CompositeAnalysis.Curves curve : curves) {
            int count = curve.wavenumbers().size();
            IntToDoubleFunction place = curve.wavenumbers()::get;
            Function<List<Double>, IntToDoubleFunction> error = own -> k -> Math.log10(
                    Math.max(1e-9, Math.abs(own.get(k) / curve.bloch().get(k) - 1)));
            LineChart band = new LineChart()
                    .add("Bloch band", Style.REFERENCE, LineChart.Mark.BAND, count, place, curve.bloch()::get);
            values.add(withModels(band, curve, own -> own::get)
                    .draw("Direction: " + curve.direction(), "wavenumber", "eigenvalue"));
            errors.add(withModels(new LineChart(), curve, error)
                    .drawLogarithmic("Against the Bloch band", "wavenumber", "relative error"));
        }
        values.addAll(errors);
        return new Picture("dispersion", "The modes of the closure.", values, curves.size(), 480, 380);
    }

    /** The rebuilt field, what the correctors add to it, and the flux. */
    public static Picture window(CellWindow window) {
        List<String> names = List.copyOf(window.columns().keySet());
        List<PlaneMap> maps = window.columns().values().stream()
                .map(values -> new PlaneMap(window.grid(), values))
                .toList();
        PlaneMap detail = maps.get(0).minus(maps.get(1));
        ColourScale fluxes = ColourScale.diverging(DoubleStream.concat(maps.get(2).stream(), maps.get(3).stream()));
        ColourScale ofField = ColourScale.sequential(maps.get(0).stream());
        ColourScale ofDetail = ColourScale.diverging(detail.stream());
        List<JFreeChart> charts = List.of(
                maps.get(0).draw("Rebuilt field", names.get(0), ofField),
                detail.draw("Rebuilt minus coarse field", "difference in " + names.get(0), ofDetail),
                maps.get(2).draw("Flux along x", "flux", fluxes),
                maps.get(3).draw("Flux along y", "flux", fluxes));
        String caption = "The field and the flux in a few cells at t = " + Numbers.rounded(window.time(), 6)
                + ", rebuilt from the closure with the cell's correctors.";
        return PlaneMap.picture("composite-window", caption, window.grid(), charts, 2);
    }

    /** Adds the curves of the closure and of the tensor alone, each in some form. */
    private static LineChart withModels(
            LineChart chart, CompositeAnalysis.Curves curve, Function<List<Double>, IntToDoubleFunction> form) {
        int count = curve.wavenumbers().size();
        IntToDoubleFunction place = curve.wavenumbers()::get;
        chart.add("closure", Style.HOLISTIC, LineChart.Mark.LINE, count, place, form.apply(curve.closure()));
        IntToDoubleFunction alone = form.apply(curve.tensorAlone());
        return chart.add("effective tensor", Style.CLASSICAL, LineChart.Mark.DASHES, count, place, alone);
    }
}
