package org.holistic.internal.method.composite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.EffectiveTensor;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.medium.cell.QuarticForm;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.Table;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * The analysis of a composite as JSON and as text.
 *
 * @param degree that of the closure's splines
 * @param width the size of an element along x
 * @param height the same along y
 */
record CompositeReport(
        EffectiveMedium medium,
        DispersiveClosure closure,
        int degree,
        double width,
        double height,
        List<CompositeAnalysis.Curves> curves) {
    Map<String, Object> json() {
        EffectiveTensor tensor = medium.tensor();
        QuarticForm d = medium.dispersion();
        CellPixels mesh = medium.correctors().pixels();
        Object dispersive = Json.object("xxxx", d.xxxx())
                .with("xxxy", d.xxxy())
                .with("xxyy", d.xxyy())
                .with("xyyy", d.xyyy())
                .with("yyyy", d.yyyy());
        List<Double> period = List.of(medium.cell().width(), medium.cell().height());
        Object ofMedium = Json.object("period", new Json.Compact(period))
                .with("mesh", new Json.Compact(List.of(mesh.columns(), mesh.rows())))
                .with("capacity", medium.capacity())
                .with("effective_tensor", new Json.Compact(tensor.value().rows()))
                .with("effective_tensor_error", tensor.error())
                .with("lower_bound", new Json.Compact(tensor.lower().rows()))
                .with("upper_bound", new Json.Compact(tensor.upper().rows()))
                .with("reuss", medium.reuss())
                .with("voigt", medium.voigt())
                .with("dispersive_tensor", dispersive)
                .with("dispersive_tensor_error", medium.dispersionError());
        Object ofClosure = Json.object("order", degree)
                .with("spacing", new Json.Compact(List.of(width, height)))
                .with("smoothing", closure.smoothing())
                .with("bending", new Json.Compact(closure.bending()));
        Stream<?> dispersion = curves.stream()
                .map(curve -> Json.object("direction", curve.direction())
                        .with("wavenumber", new Json.Compact(curve.wavenumbers()))
                        .with("bloch", new Json.Compact(curve.bloch()))
                        .with("closure", new Json.Compact(curve.closure()))
                        .with("effective_tensor", new Json.Compact(curve.tensorAlone())));
        return Json.object("medium", ofMedium).with("closure", ofClosure).with("dispersion", dispersion.toList());
    }

    String text() {
        EffectiveTensor tensor = medium.tensor();
        CellPixels mesh = medium.correctors().pixels();
        double[] d = medium.dispersion().coefficients();
        double largest = Math.max(
                Arrays.stream(d).map(Math::abs).max().orElseThrow(),
                1e-6
                        * tensor.value().xx()
                        * medium.cell().width()
                        * medium.cell().height());
        return """
                Effective tensor
                ----------------

                The cell is %s by %s, and its finest mesh has %s by %s pixels. The mean capacity is %s.

                %s

                The estimated error of an entry of K is %s. The two bounds hold for the cell as those pixels give it.
                In every direction K lies between Reuss's bound, %s, and Voigt's, %s.

                Dispersive tensor
                -----------------

                A wave with the wavenumbers p in x and q in y has an eigenvalue: its rate of decay, or the square of
                its frequency. The mean capacity times that is K(p, q) + D(p, q) + terms of degree six.

                %s

                The estimated error of a coefficient is %s.

                Closure
                -------

                The mass is (1 - b d_xx)(1 - b d_yy) with b = %s, which leaves terms of fourth order that are
                stable on any grid. These are the eigenvalues with splines of degree %s on elements of %s by %s:

                %s
                """.formatted(
                shown(medium.cell().width()),
                shown(medium.cell().height()),
                mesh.columns(),
                mesh.rows(),
                shown(medium.capacity()),
                new Table(
                                List.of("", "xx", "xy", "yy"),
                                List.of(
                                        row("K", tensor.value()),
                                        row("lower bound", tensor.lower()),
                                        row("upper bound", tensor.upper())))
                        .text(),
                Numbers.rounded(tensor.error(), 2),
                shown(medium.reuss()),
                shown(medium.voigt()),
                new Table(
                                List.of("", "p^4", "p^3 q", "p^2 q^2", "p q^3", "q^4"),
                                List.of(Stream.concat(
                                                Stream.of("D"),
                                                Arrays.stream(d)
                                                        .mapToObj(value -> Numbers.rounded(
                                                                Math.abs(value) < 1e-5 * largest ? 0 : value, 4)))
                                        .toList()))
                        .text(),
                Numbers.rounded(medium.dispersionError(), 2),
                Numbers.rounded(closure.smoothing(), 4),
                degree,
                shown(width),
                shown(height),
                dispersionTable().text());
    }

    private static String shown(double value) {
        return Numbers.rounded(value, 7);
    }

    private static List<String> row(String name, QuadraticForm form) {
        boolean noise = Math.abs(form.xy()) < 1e-7 * Math.sqrt(form.xx() * form.yy());
        return List.of(name, shown(form.xx()), shown(noise ? 0 : form.xy()), shown(form.yy()));
    }

    private Table dispersionTable() {
        List<List<String>> rows = new ArrayList<>();
        for (CompositeAnalysis.Curves curve : curves) {
            for (int step = CompositeAnalysis.STEPS / 8; step < CompositeAnalysis.STEPS; step *= 2) {
                double bloch = curve.bloch().get(step - 1);
                rows.add(List.of(
                        curve.direction(),
                        Numbers.rounded(curve.wavenumbers().get(step - 1), 4),
                        Numbers.rounded(bloch, 6),
                        Numbers.scientific(curve.closure().get(step - 1) / bloch - 1),
                        Numbers.scientific(curve.tensorAlone().get(step - 1) / bloch - 1)));
            }
        }
        return new Table(
                List.of("direction", "wavenumber", "Bloch band", "closure's relative error", "that of K alone"), rows);
    }
}
