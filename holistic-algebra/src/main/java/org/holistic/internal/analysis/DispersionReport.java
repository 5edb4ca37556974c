package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.print.Document;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.Table;
import org.holistic.internal.symbolic.syntax.Numbers;

/** A dispersion relation as text and as JSON, for a closure of any coupling. */
public final class DispersionReport {
    private static final int TABLE_ROWS = 8;

    private DispersionReport() {}

    static void addTo(Document document, Dispersion dispersion, Closure closure) {
        document.heading("Dispersion and stability")
                .paragraph("The growth rate and frequency of the mode exp(ikx), with H = "
                        + Numbers.rounded(dispersion.spacing(), 6) + ", about the mean of the initial data:");
        List<String> header = new ArrayList<>(List.of("kH/pi"));
        dispersion.curves().keySet().forEach(curve -> header.add(label(curve, closure)));
        List<List<String>> rows = new ArrayList<>();
        for (int row = 1; row <= TABLE_ROWS; row++) {
            int index = row * (dispersion.wavenumbers().size() - 1) / TABLE_ROWS;
            double size = dispersion.curves().values().stream()
                    .mapToDouble(curve -> curve.get(index).norm())
                    .filter(Double::isFinite)
                    .reduce(0, Math::max);
            rows.add(Stream.concat(
                            Stream.of(Numbers.brief((double) row / TABLE_ROWS)),
                            dispersion.curves().values().stream().map(curve -> complex(curve.get(index), 1e-7 * size)))
                    .toList());
        }
        document.verbatim(new Table(header, rows).text());
        document.paragraph(modes("Growing modes, which the PDE does not have", dispersion.growing(), dispersion) + "\n"
                + modes("Undamped modes, which the PDE damps", dispersion.undamped(), dispersion)
                + "\nStable time step of rk4: "
                + (Double.isFinite(dispersion.stableStep()) ? Numbers.rounded(dispersion.stableStep(), 4) : "any")
                + ".");
    }

    /** What a curve is called. */
    public static String label(Dispersion.Curve curve, Closure closure) {
        boolean medium = closure.geometry().medium().isPresent();
        return switch (curve) {
            case PDE -> medium ? "harmonic mean" : "PDE";
            case BLOCH -> "exact (Bloch)";
            case CLOSURE -> "closure";
            case FINITE_DIFFERENCES -> "finite differences";
        };
    }

    private static String modes(String kind, List<Double> wavenumbers, Dispersion dispersion) {
        List<String> shares = wavenumbers.stream()
                .map(k -> Numbers.brief(k * dispersion.spacing() / Math.PI))
                .toList();
        String range = shares.isEmpty()
                ? "none"
                : "kH/pi = " + shares.get(0) + (shares.size() > 1 ? " to " + shares.get(shares.size() - 1) : "");
        return kind + ": " + range + (shares.equals(List.of("1")) ? ", the zigzag." : ".");
    }

    private static String complex(Complex value, double noise) {
        String real = Numbers.rounded(Math.abs(value.getReal()) > noise ? value.getReal() : 0, 6);
        if (value.isNaN() || Math.abs(value.getImaginary()) <= noise) {
            return value.isNaN() ? "-" : real;
        }
        String imaginary = Numbers.rounded(value.getImaginary(), 6) + "i";
        return real.equals("0") ? imaginary : real + (imaginary.startsWith("-") ? "" : "+") + imaginary;
    }

    static Map<String, Object> json(Dispersion dispersion) {
        Map<String, Object> json = Json.object("H", dispersion.spacing())
                .with("stable_rk4_step", dispersion.stableStep())
                .with("growing", new Json.Compact(dispersion.growing()))
                .with("undamped", new Json.Compact(dispersion.undamped()))
                .with("wavenumbers", new Json.Compact(dispersion.wavenumbers()));
        dispersion.curves().forEach((curve, rates) -> json.put(curve.key(), parts(rates, "growth", "frequency")));
        return json;
    }

    static Map<String, Object> parts(List<Complex> values, String real, String imaginary) {
        List<Double> realParts = values.stream().map(Complex::getReal).toList();
        List<Double> imaginaryParts = values.stream().map(Complex::getImaginary).toList();
        return Json.object(real, new Json.Compact(realParts)).with(imaginary, new Json.Compact(imaginaryParts));
    }
}
