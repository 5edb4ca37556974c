package org.holistic.internal.run.refine;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holistic.internal.analysis.Invariant;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** How far each field's mass and squared norm have moved from their first values, at the most. */
public final class Drift {
    /** A field's integrals in one frame: of u, of its squared size, and of the sizes of its real and imaginary parts. */
    private record Integrals(double realMass, double imaginaryMass, double norm, double magnitude) {}

    /** The largest so far of the mass's change, of the norm's relative change, and of the magnitude. */
    private record Largest(double massChange, double normChange, double magnitude) {
        Largest max(Largest other) {
            return new Largest(
                    Math.max(massChange, other.massChange),
                    Math.max(normChange, other.normChange),
                    Math.max(magnitude, other.magnitude));
        }
    }

    private final List<Symbol.Field> fields;
    private final double[] shares;
    private final Map<Symbol.Field, Integrals> first = new HashMap<>();
    private final Map<Symbol.Field, Largest> largest = new HashMap<>();

    Drift(List<Symbol.Field> fields, Domain domain) {
        this.fields = fields;
        shares =
                IntStream.range(0, domain.elements()).mapToDouble(domain::share).toArray();
    }

    /** Adds a frame. The mass is summed from the averages, and the norm from the values. */
    void add(double[] averages, double[] values) {
        for (Symbol.Field field : fields) {
            Integrals now = integrals(field, averages, values);
            Integrals start = first.computeIfAbsent(field, unused -> now);
            double massChange = Math.hypot(now.realMass - start.realMass, now.imaginaryMass - start.imaginaryMass);
            double normChange = relative(Math.abs(now.norm - start.norm), start.norm > 0 ? start.norm : now.norm);
            largest.merge(field, new Largest(massChange, normChange, now.magnitude), Largest::max);
        }
    }

    private Integrals integrals(Symbol.Field field, double[] averages, double[] values) {
        StateLayout layout = StateLayout.of(fields, averages);
        int points = layout.points();
        double[] mass = new double[2];
        double norm = 0;
        double magnitude = 0;
        for (int part = 0; part < StateLayout.rows(field); part++) {
            for (int point = 0, k = layout.start(field) + part * points; point < points; point++, k++) {
                double share = shares[point];
                mass[part] += share * averages[k];
                norm += share * values[k] * values[k];
                magnitude += share * Math.abs(averages[k]);
            }
        }
        return new Integrals(mass[0], mass[1], norm, magnitude);
    }

    private static double relative(double change, double size) {
        return change == 0 ? 0 : change / size;
    }

    /** The largest change: of the mass relative to the largest integral of |u|, and of the norm relative to itself. */
    public double of(Symbol.Field field, Invariant invariant) {
        Largest own = requireNonNull(largest.get(field));
        return invariant == Invariant.NORM ? own.normChange : relative(own.massChange, own.magnitude);
    }
}
