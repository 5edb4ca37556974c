package org.holistic.internal.method;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;

/** The user's formula for the solution. */
public record ExactSolution() implements Method {
    /** A norm is summed from midpoint values, which takes at least this many. */
    private static final int FEWEST_POINTS = 64;

    @Override
    public Simulation discretise(Problem problem, Shape grid, Listener listener) {
        Domain own = problem.domain().with(grid.size() < FEWEST_POINTS ? grid.resized(FEWEST_POINTS) : grid);
        return new Formulas(problem, own).simulation(problem, Description.of("exact", problem, grid));
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE;
    }

    /** It has no error to refine away. */
    @Override
    public List<Shape> referenceGrids(Problem problem) {
        return List.of(problem.domain().shape());
    }

    private static final class Formulas extends ClosedForm {
        private final Problem problem;
        private final Map<Symbol.Field, Detail> details = new HashMap<>();

        Formulas(Problem problem, Domain domain) {
            super(domain);
            this.problem = problem;
        }

        private Surface surface(Symbol.Field field, double time) {
            Formula formula = requireNonNull(problem.reference().exact().get(field.name()));
            Detail detail = details.computeIfAbsent(field, unused -> Detail.of(formula));
            return Surface.of((x, y) -> formula.at(x, y, time), detail.during(time, time));
        }

        @Override
        public double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state) {
            return on.measure(problem.pde().fields(), field -> surface(field, time), amplitude);
        }

        @Override
        public double[] magnitudes(double time, double[] state) {
            return amplitudes(domain(), Amplitude.MIDPOINT, time, state);
        }

        @Override
        public double[] values(Points points, double time, double[] state) {
            StateLayout layout =
                    new StateLayout(problem.pde().fields(), points.shape().size());
            double[] values = new double[layout.size()];
            for (Symbol.Field field : problem.pde().fields()) {
                for (int point = 0; point < layout.points(); point++) {
                    List<Double> place = points.place(point);
                    layout.add(
                            values, field, point, surface(field, time).at(place.get(0), place.get(place.size() - 1)));
                }
            }
            return values;
        }

        @Override
        public String name() {
            return "formula";
        }
    }
}
