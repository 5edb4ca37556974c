package org.holistic.internal.time;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Steps with the pair whose pace, its work for each unit of time, is least. It starts with the first, and now and
 * then gives another a trial. A pair waits until the others have done several times the work of a trial, and longer
 * after each that it loses, so trials add only a small share. Work is counted, never timed.
 */
final class CheapestPair implements PairChoice {

    /** A pace is measured over this many steps. */
    private static final int WINDOW = 6;

    /** Explicit steps can pass their stability limit for a while, so they are watched for longer. */
    private static final int EXPLICIT_WINDOW = 24;

    /** The first wait, in the cheapest steps of the pair that waits. */
    private static final double FIRST_WAIT = 30;

    /** A rival must be at least this much faster. */
    private static final double ADVANTAGE = 1.15;

    /** The stability limit moves with the solution, so a pair that it rules out is still tried after so many waits. */
    private static final double DOUBTFUL_WAITS = 30;

    /** A pair, and what is known of it. */
    private static final class Entrant {

        private final EligiblePair eligible;
        private final EmbeddedPair pair;
        private double patience;
        private double waited;
        private double step;
        private double pace = Double.POSITIVE_INFINITY;
        private double covered;

        Entrant(EligiblePair eligible) {
            this.eligible = eligible;
            pair = eligible.pair();
            patience = firstWait() / 3;
        }

        double firstWait() {
            return Math.max(FIRST_WAIT * pair.leastCost(), pair.setUpCost());
        }

        /**
         * The first wait is cut short if one interval alone would cost more, and a later one if the leader has become much
         * slower than this pair last was.
         */
        boolean isDue(double leadingPace, double interval) {
            double stepNeeded = ADVANTAGE * pair.leastCost() / leadingPace;
            if (stepNeeded > Math.min(interval, eligible.longestStep())) {
                return false;
            } else if (stepNeeded > eligible.stableStep()) {
                return waited > DOUBTFUL_WAITS * patience;
            }
            if (covered == 0 && patience < firstWait()) {
                return waited > firstWait() || leadingPace * interval > firstWait();
            }
            return waited > (leadingPace > 2 * pace ? firstWait() : patience);
        }

        DoubleStream memory() {
            return DoubleStream.concat(
                    DoubleStream.of(patience, waited, step, pace, covered), Arrays.stream(pair.memory()));
        }

        void recall(DoubleBuffer memory) {
            patience = memory.get();
            waited = memory.get();
            step = memory.get();
            pace = memory.get();
            covered = memory.get();
            double[] own = pair.memory();
            memory.get(own);
            pair.recall(own);
        }
    }

    private final List<Entrant> entrants;
    private int leader;
    private int current;
    private int windowSteps;
    private double windowWork;
    private double windowTime;

    /** The pace in the last window of the present trial; infinite in its first. */
    private double trialPace;

    /** The first must be explicit. */
    CheapestPair(List<EligiblePair> pairs) {
        entrants = pairs.stream().map(Entrant::new).toList();
    }

    @Override
    public EmbeddedPair current() {
        return entrants.get(current).pair;
    }

    @Override
    public double accepted(double time, double step, double work, double nextStep, double interval) {
        Entrant running = entrants.get(current);
        running.covered += step;
        running.step = Math.min(nextStep, running.eligible.longestStep());
        windowWork += work;
        windowTime += step;
        if (++windowSteps < (running.eligible.explicit() ? EXPLICIT_WINDOW : WINDOW)) {
            return running.step;
        }
        running.pace = windowWork / windowTime;
        int chosen = current == leader ? dueRival(interval) : verdict(running);
        return handTo(chosen, running.step);
    }

    /** The pair whose trial is due, or else the leader. */
    private int dueRival(double interval) {
        int due = leader;
        for (int k = entrants.size() - 1; k >= 0; k--) {
            Entrant rival = entrants.get(k);
            if (k != leader) {
                rival.waited += windowWork;
                due = rival.isDue(entrants.get(leader).pace, interval) ? k : due;
            }
        }
        trialPace = Double.POSITIVE_INFINITY;
        return due;
    }

    /** Who goes on after a window of a trial. The trial lasts while the rival is still gaining speed. */
    private int verdict(Entrant rival) {
        Entrant leading = entrants.get(leader);
        boolean settled = !rival.eligible.explicit() || Double.isFinite(trialPace);
        boolean gaining = 1.5 * rival.pace < trialPace;
        trialPace = rival.pace;
        if (settled && ADVANTAGE * rival.pace < leading.pace) {
            leading.waited = 0;
            leading.patience = Math.max(leading.patience, 4 * leading.firstWait());
            leader = current;
        } else if (!gaining) {
            lose(rival);
            return leader;
        }
        return current;
    }

    private static void lose(Entrant loser) {
        loser.waited = 0;
        loser.patience *= 3;
    }

    private double handTo(int chosen, double nextStep) {
        windowSteps = 0;
        windowWork = 0;
        windowTime = 0;
        if (chosen == current) {
            return nextStep;
        }
        current = chosen;
        Entrant next = entrants.get(chosen);
        return chosen == leader
                ? next.step
                : Math.min(Math.max(next.step, 4 * nextStep), 0.9 * next.eligible.stableStep());
    }

    /** A pair may fail where explicit steps do not, as where the Jacobian is not finite. */
    @Override
    public double stuck(double nextStep) {
        Entrant failed = entrants.get(current);
        if (failed.eligible.explicit()) {
            return nextStep;
        }
        lose(failed);
        failed.pace = Double.POSITIVE_INFINITY;
        leader = current == leader ? 0 : leader;
        return handTo(leader, nextStep);
    }

    /** The pair that covered the most time. */
    @Override
    public String name() {
        return Collections.max(entrants, Comparator.comparingDouble(entrant -> entrant.covered))
                .pair
                .name();
    }

    @Override
    public double[] memory() {
        return DoubleStream.concat(
                        DoubleStream.of(leader, current, windowSteps, windowWork, windowTime, trialPace),
                        entrants.stream().flatMapToDouble(Entrant::memory))
                .toArray();
    }

    @Override
    public void recall(double[] memory) {
        DoubleBuffer numbers = DoubleBuffer.wrap(memory);
        leader = (int) numbers.get();
        current = (int) numbers.get();
        windowSteps = (int) numbers.get();
        windowWork = numbers.get();
        windowTime = numbers.get();
        trialPace = numbers.get();
        entrants.forEach(entrant -> entrant.recall(numbers));
    }
}
