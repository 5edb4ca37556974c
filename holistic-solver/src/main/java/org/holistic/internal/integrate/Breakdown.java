package org.holistic.internal.integrate;

import org.holistic.internal.syntax.Numbers;

/** A solution that cannot be followed any further. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double time;

    private final boolean costly;

    private Breakdown(String message, double time) {
        this(message, time, false);
    }

    private Breakdown(String message, double time, boolean costly) {
        super(message, null, false, false);
        this.time = time;
        this.costly = costly;
    }

    static Breakdown blowUp(double time) {
        return new Breakdown("blows up near t = " + Numbers.brief(time), time);
    }

    static Breakdown stall(double time, double step) {
        return new Breakdown(
                "stalls near t = " + Numbers.brief(time) + ", where its step is " + Numbers.brief(step), time);
    }

    public static Breakdown overBudget(double time) {
        return new Breakdown("would take too long", time, true);
    }

    /** Whether the solution could be followed, but only with more work than was allowed. */
    public boolean isOverBudget() {
        return costly;
    }

    public double time() {
        return time;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
