package org.holistic.internal.run.refine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.time.Frames;
import org.holistic.internal.time.Stepping;

/** Problems on the unit ring with no initial data, for tests that supply the frames themselves. */
final class BareProblem {
    private BareProblem() {}

    static Problem of(int elements, OptionalInt referencePoints, String... equations) {
        Coupling coupling = Couplings.all(CouplingKeys.DEFAULT).get(0);
        return new Problem(
                "test",
                new Model(
                        Pde.parse(equations),
                        Geometry.PLAIN,
                        Map.of(),
                        CouplingKeys.DEFAULT,
                        coupling,
                        List.of(),
                        Deriver.AFRESH),
                new Start(new Grid(0, 1, elements), Map.of()),
                Frames.evenly(1, 2),
                Optional.empty(),
                Stepping.DEFAULT,
                new ReferenceOptions(
                        ReferenceOptions.Kind.SPECTRAL,
                        referencePoints,
                        3,
                        Map.of(),
                        Optional.empty(),
                        ReferenceOptions.Estimator.NONE),
                Map.of());
    }
}
