package org.holistic.internal.run.refine;

import org.holistic.internal.problem.Problem;

/**
 * The work that a part of a run may take. Work is counted in additions and multiplications, and never timed, so that a run makes
 * the same choices on every machine and when it is resumed. Every limit on work is a multiple of {@link #USUAL}.
 */
public final class Budget {
    /** About five seconds of one core. */
    public static final double USUAL = 4e10;

    /** Work without which there would be no result at all may take this many budgets. */
    private static final double NEEDED = 5;

    /** The most for finding an answer: for a whole search for a grid, or for one trial of a study. */
    public static final double MOST = NEEDED * USUAL;

    /** Work that a user does not notice. */
    static final double SLIGHT = USUAL / 100;

    /** Work that is worth a sharper figure, where a rougher one would serve. */
    public static final double MODEST = USUAL / 16;

    /** The checks of a long run may cost this many times what its answer did. */
    private static final double BESIDE_ANSWER = 12;

    /** But past the most for an answer, only this many times. */
    private static final double BESIDE_COSTLY_ANSWER = 2;

    /** Work that was expected to fit is given up at this many times what was left. */
    private static final double OVERRUN = 1.5;

    private final double limit;
    private final double limitIfNeeded;
    private double spent;

    Budget(double limit, double limitIfNeeded) {
        this.limit = limit;
        this.limitIfNeeded = limitIfNeeded;
    }

    /** For the reference of a study, whose trials may take the most that any answer does. */
    public static Budget forStudy(Problem problem) {
        return forChecks(problem, MOST / BESIDE_ANSWER);
    }

    static Budget forSearch() {
        return new Budget(MOST, MOST);
    }

    /** For all the checks of an answer that took some work. A reference whose size the user fixed is solved whatever it takes. */
    public static Budget forChecks(Problem problem, double answerWork) {
        double most = Math.max(MOST, BESIDE_COSTLY_ANSWER * answerWork);
        double limit = Math.max(USUAL, Math.min(most, BESIDE_ANSWER * answerWork));
        return new Budget(limit, problem.reference().points().isPresent() ? Double.POSITIVE_INFINITY : NEEDED * limit);
    }

    /** The same limits, with nothing spent. */
    Budget renewed() {
        return new Budget(limit, limitIfNeeded);
    }

    /** The same with twice the room for improvements. */
    Budget doubled() {
        Budget larger = new Budget(2 * limit, limitIfNeeded);
        larger.spend(spent);
        return larger;
    }

    void spend(double work) {
        spent += work;
    }

    boolean affords(double work) {
        return spent + work <= limit;
    }

    /** Where a solve is given up if there would be no result without it. */
    double limitIfNeeded() {
        return limitIfNeeded;
    }

    /** Where one is given up that only improves on another. */
    double limitOfImprovement() {
        return OVERRUN * (limit - spent);
    }
}
