package org.holistic.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.method.Method;
import org.holistic.internal.problem.Model;

/** Finds the cheapest scheme and grid that meet a tolerance. */
public record Tuning(Trials trials, double tolerance) {
    /** Leaves room for the reference's error, and for other time steps in the final run. */
    private static final double MARGIN = 0.88;

    private static final int FEWEST_ELEMENTS = 6;

    private static final double GROWTH = 1.4;

    /** Every coupling, with the settings that are worth trying. */
    public List<Candidate> closures() {
        Model model = trials.problem().model();
        List<Candidate> complete = Couplings.all(model.keys()).stream()
                .flatMap(coupling -> coupling.variants(model.pde()).stream())
                .map(Candidate.Holistic::new)
                .filter(trials::isComplete)
                .map(Candidate.class::cast)
                .toList();
        return complete.isEmpty() ? List.of(new Candidate.Holistic(model.coupling())) : complete;
    }

    public List<Candidate> classicalSchemes() {
        return IntStream.rangeClosed(1, 4)
                .boxed()
                .<Candidate>flatMap(radius -> trials.classical(radius).stream())
                .toList();
    }

    public boolean meets(Trial trial) {
        return trial.stable() && trial.error() <= MARGIN * tolerance;
    }

    /**
     * The cheapest trial that meets the tolerance; failing that, the most accurate. All schemes are tried on each grid before
     * the next finer one, so that the first to succeed bounds the work of the others.
     */
    public Optional<Trial> best(List<Candidate> candidates) {
        List<Trial> all = new ArrayList<>();
        List<Progression> progressions =
                candidates.stream().distinct().map(Progression::new).toList();
        double leastWork = Double.POSITIVE_INFINITY;
        for (double wanted = FEWEST_ELEMENTS; Method.fits(trials.grid((int) wanted)); wanted *= GROWTH) {
            for (Progression progression : progressions) {
                if (!progression.mayWin(leastWork)) {
                    continue;
                }
                int elements = trials.usable(progression.candidate, (int) wanted);
                int coarser = progression.finest;
                if (elements <= coarser) {
                    continue;
                }
                Trial trial = trials.run(progression.candidate, elements, Math.pow(GROWTH, 3) * leastWork);
                progression.add(trial, elements, trials.problem().grid().elements());
                if (meets(trial)) {
                    progression.succeeded = true;
                    trial = narrowed(trial, coarser);
                    leastWork = Math.min(leastWork, trial.work());
                }
                all.add(trial);
            }
        }
        return all.stream()
                .filter(this::meets)
                .min(Comparator.comparing(Trial::work))
                .or(() -> all.stream().filter(trial -> trial.error() >= 0).min(Comparator.comparing(Trial::error)));
    }

    /** How one scheme has fared on ever finer grids. */
    private static final class Progression {
        /** A scheme that gains nothing from so many finer grids in a row has met the limit of its model. */
        private static final int MOST_STALLS = 3;

        private final Candidate candidate;
        private int finest;
        private double leastError = 1;
        private double mostWork;
        private int stalls;
        private boolean succeeded;

        Progression(Candidate candidate) {
            this.candidate = candidate;
        }

        /** One that has failed with as much work as a success took cannot win on a finer grid. */
        boolean mayWin(double leastWork) {
            return !succeeded && stalls < MOST_STALLS && mostWork < leastWork;
        }

        /** Far coarser grids than the user's count as no stall, since their errors may be small by chance. */
        void add(Trial trial, int elements, int usersElements) {
            boolean stalled = leastError < Convergence.LOST
                    ? 2 * elements >= usersElements && !(trial.error() < 0.9 * leastError)
                    : elements > 8 * usersElements;
            stalls = stalled ? stalls + 1 : 0;
            finest = elements;
            // A failed trial's error and work may be NaN, which these tests pass over.
            if (trial.error() > 0) {
                leastError = Math.min(leastError, trial.error());
            }
            if (trial.work() > mostWork) {
                mostWork = trial.work();
            }
        }
    }

    /** Bisects between a grid that fails and one that meets the tolerance, to a few parts in a hundred. */
    private Trial narrowed(Trial success, int failing) {
        int middle =
                trials.usable(success.candidate(), (Math.max(failing, FEWEST_ELEMENTS - 1) + success.elements()) / 2);
        if (middle <= Math.max(failing, FEWEST_ELEMENTS - 1) || middle >= 0.98 * success.elements()) {
            return success;
        }
        Trial trial = trials.run(success.candidate(), middle, 2 * success.work());
        return meets(trial) && trial.work() <= success.work() ? narrowed(trial, failing) : narrowed(success, middle);
    }
}
