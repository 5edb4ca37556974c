package org.holistic.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.holistic.internal.method.composite.CompositeEquation;
import org.holistic.internal.method.composite.CompositeModel;
import org.holistic.internal.planar.PlaneModel;
import org.holistic.internal.planar.SeriesModel;
import org.holistic.internal.planar.SplineModel;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;

/** Reads how a problem in two dimensions is to be closed: its {@code [closure]} and {@code [medium]} tables. */
record PlaneModelReader(Settings settings, Map<String, Double> parameters, Optional<PlaneMedium> medium) {
    /** The names of the medium's coefficients. */
    Set<String> materials() {
        return medium.<Set<String>>map(given -> given.coefficients().keySet()).orElse(Set.of());
    }

    private CouplingReader couplings(PlanePde equations) {
        return new CouplingReader(settings, parameters, equations.across(Axis.X), Geometry.PLAIN, Optional::empty);
    }

    PlaneModel main(PlanePde equations) {
        return model(couplings(equations).coupling(DefaultCoupling.AUTO), equations);
    }

    List<PlaneModel> compared(PlanePde equations) {
        return couplings(equations).compared().stream()
                .map(coupling -> model(coupling, equations))
                .toList();
    }

    private PlaneModel model(Coupling coupling, PlanePde equations) {
        if (!(coupling instanceof SmoothCoupling smooth)) {
            if (medium.isPresent()) {
                throw new InputException(
                        "closure.coupling: a composite in two dimensions takes only the smooth coupling");
            }
            return new SeriesModel((SeriesCoupling) coupling);
        }
        if (medium.isPresent()) {
            return new CompositeModel(new CompositeEquation(equations, medium.get(), parameters), smooth);
        }
        return new SplineModel(
                settings.has("closure.order")
                        ? smooth
                        : smooth.withOrder(Math.max(smooth.order(), PlaneGalerkin.leastDegree(equations.pde()))));
    }

    /** The closure that derive and export print if it serves: the paper's, unless the problem names another. */
    PlaneModel printed(PlanePde equations) {
        PlaneModel main = main(equations);
        return main instanceof SplineModel
                ? model(couplings(equations).coupling(DefaultCoupling.PAPER), equations)
                : main;
    }
}
