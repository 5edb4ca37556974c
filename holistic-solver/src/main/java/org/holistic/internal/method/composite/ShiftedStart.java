package org.holistic.internal.method.composite;

import java.util.HashMap;
import java.util.Map;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Start;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A closure that starts from the data a little way off. Where the capacity is not symmetric about the cell, the heat or
 * momentum of smooth data settles so that the cells' averages move by a fixed share of a period.
 */
record ShiftedStart(CompiledScheme code, double shiftX, double shiftY) implements CompiledScheme {
    @Override
    public double[] project(Start data) {
        Domain grid = data.domain();
        Map<Symbol.Field, Surface> shifted = new HashMap<>();
        data.surfaces()
                .forEach((quantity, surface) -> shifted.put(
                        quantity, (x, y) -> surface.at(inside(grid.x(), x + shiftX), inside(grid.y(), y + shiftY))));
        return code.project(new Start(grid, shifted));
    }

    /** The nearest place within the domain, and just off a wall, where the data may have no value. */
    static double inside(Grid grid, double place) {
        double margin = 1e-6 * grid.spacing();
        return grid.periodic()
                ? grid.wrapped(place)
                : Math.max(grid.from() + margin, Math.min(grid.to() - margin, place));
    }

    @Override
    public Domain domain() {
        return code.domain();
    }

    @Override
    public double[] values(Points points, double time, double[] state) {
        return code.values(points, time, state);
    }

    @Override
    public OdeSystem system() {
        return code.system();
    }

    @Override
    public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
        return code.amplitudes(on, amplitude, time, state);
    }
}
