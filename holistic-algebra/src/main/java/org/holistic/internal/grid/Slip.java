package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;

/**
 * How data move as they settle in a medium. Smooth initial data lack the corrector term, so they are projected onto the
 * slow manifold: u becomes {@code u + slope u_x + curvature u_xx}.
 *
 * @param step half the medium's period, over which the derivatives are taken as differences
 */
public record Slip(double step, double slope, double curvature) {
    private static final int MOST_PLACES = 4096;

    /** The settled data. The differences stay inside the domain. */
    public Profile applied(Profile profile, Grid grid) {
        return x -> {
            double centre = grid.periodic() ? x : Math.max(grid.from() + step, Math.min(grid.to() - step, x));
            Complex left = profile.at(grid.wrapped(centre - step));
            Complex right = profile.at(grid.wrapped(centre + step));
            return profile.at(x)
                    .add(right.subtract(left).multiply(slope / (2 * step)))
                    .add(right.add(left)
                            .subtract(profile.at(centre).multiply(2))
                            .multiply(curvature / (step * step)));
        };
    }

    /** A place where the data bend sharply within one period, so that a series in the period cannot follow them. */
    public OptionalDouble roughPlace(Start start) {
        Grid grid = start.grid();
        int halves = (int) Math.min(MOST_PLACES, Math.round(grid.length() / step));
        double[] places = Arrays.stream(grid.evenly(halves).centres())
                .filter(x -> x - step > grid.from() && x + step < grid.to())
                .toArray();
        return start.surfaces().keySet().stream()
                .map(start::profile)
                .flatMapToDouble(profile -> {
                    double size =
                            Arrays.stream(places).map(x -> profile.at(x).norm()).reduce(0, Math::max);
                    DoubleFunction<Complex> sides = x -> profile.at(x - step).add(profile.at(x + step));
                    return Arrays.stream(places)
                            .filter(x -> sides.apply(x)
                                            .subtract(profile.at(x).multiply(2))
                                            .norm()
                                    > size / 4);
                })
                .findFirst();
    }
}
