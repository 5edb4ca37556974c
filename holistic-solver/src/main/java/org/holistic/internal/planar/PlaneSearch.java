package org.holistic.internal.planar;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.run.diagnose.GridChoice;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.time.Integration;
import org.holistic.internal.time.StepMonitor;

/** Finds the grid of a problem that leaves its own open. */
public final class PlaneSearch {
    /** Each step multiplies the elements along an axis by this. */
    static final double GROWTH = 1.5;

    /** The finer solution has a share of the error too: a fifth at the fourth order, and less above. */
    static final double RICHARDSON = 1.25;

    private static final int FIRST_ELEMENTS = 12;
    private static final int MOST_ELEMENTS = 150_000;

    /** The additions and multiplications after which no finer grid is tried; about a minute's. */
    private static final double BUDGET = 1e11;

    private PlaneSearch() {}

    /** The grid with so many elements along x, whose elements are about square. */
    public static Domain grid(PlaneProblem problem, int alongX) {
        Domain own = problem.grid();
        return own.withElements(alongX, (int) Math.max(
                4,
                Math.min(
                        16.0 * alongX,
                        Math.rint(alongX * own.y().length() / own.x().length()))));
    }

    /** The first grid whose solution the next confirms; or the finest that the budget allows. */
    public static GridChoice search(PlaneProblem open, double tolerance, Messages messages) {
        PlaneProblem problem = open.withTimes(
                Frames.evenly(open.frames().endTime(), 3),
                open.stepping().adaptive(Math.max(open.stepping().tolerance(), tolerance / 100)));
        List<double[]> coarser = List.of();
        double error = Double.NaN;
        double spent = 0;
        for (int before = 0, elements = FIRST_ELEMENTS;
                ;
                before = elements, elements = (int) Math.round(GROWTH * elements)) {
            PlaneContender contender = PlaneContender.of(problem.on(grid(problem, elements)), problem.model());
            PlaneProblem coarse = problem.on(grid(problem, Math.max(before, 1)));
            List<double[]> own = new ArrayList<>();
            List<double[]> seen = new ArrayList<>();
            Integration integration = contender.run(
                    problem.frames(),
                    (index, state) -> {
                        double time = problem.frames().time(index);
                        own.add(contender
                                .code()
                                .amplitudes(contender.problem().grid(), problem.amplitude(), time, state));
                        seen.add(contender.code().amplitudes(coarse.grid(), problem.amplitude(), time, state));
                    },
                    new StepMonitor("grid", problem.frames().endTime(), messages));
            if (coarser.size() == problem.frames().count()
                    && integration.breakdown().isEmpty()) {
                error = RICHARDSON * coarse.errors(coarser, seen).last();
            }
            spent += contender.work(integration);
            if (error <= tolerance) {
                return new GridChoice(before, error, tolerance, elements);
            } else if (spent > BUDGET
                    || GROWTH * GROWTH * contender.problem().grid().elements() > MOST_ELEMENTS) {
                return new GridChoice(elements, Double.isNaN(error) ? 1 : error, tolerance, elements);
            }
            coarser = own;
        }
    }
}
