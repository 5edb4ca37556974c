package org.holistic.internal.planar;

import java.util.ArrayList;
import java.util.List;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.reference.SpectralTorus;

/** Fourier series of ever more modes, as a reference on a torus. */
record FourierReference(SchemeReference scheme) implements PlaneReference {
    static FourierReference of(PlaneProblem problem) {
        if (!problem.grid().periodic()) {
            throw new InputException(
                    "reference.method: in two dimensions spectral needs both axes periodic; use splines");
        }
        return new FourierReference(new SchemeReference(
                "spectral",
                problem,
                fine -> new SpectralTorus(
                        fine.pde(),
                        fine.grid(),
                        fine.constants(),
                        fine.stepping().threads())));
    }

    @Override
    public String name() {
        return scheme.name();
    }

    /** Sizes that the user did not give are raised to ones that transform quickly. */
    @Override
    public List<Domain> grids() {
        if (scheme.problem().reference().points().isPresent()) {
            return scheme.grids();
        }
        List<Domain> grids = new ArrayList<>();
        for (Domain grid : scheme.grids()) {
            Domain before = grids.isEmpty() ? grid.withElements(4, 4) : grids.get(grids.size() - 1);
            grids.add(grid.withElements(finer(grid.x(), before.x()), finer(grid.y(), before.y())));
        }
        return grids;
    }

    /** Grids that were nearly the same would agree whatever their error. */
    private static int finer(Grid wanted, Grid before) {
        return SpectralTorus.quickSize(Math.max(wanted.elements(), before.elements() * 4 / 3));
    }

    @Override
    public Solve on(Domain fine, double tolerance) {
        return scheme.on(fine, tolerance);
    }
}
