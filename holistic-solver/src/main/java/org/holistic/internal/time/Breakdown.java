package org.holistic.internal.time;

/** A solution that cannot be followed any further. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why not. */
    public enum Kind {
        BLOW_UP,
        /** Its steps have become too short to reach the end. */
        STALL,
        /** It could be followed, but only with more work than was allowed. */
        OVER_BUDGET
    }

    private final Kind kind;
    private final double time;
    private final double step;

    private Breakdown(Kind kind, double time, double step) {
        super(kind.name(), null, false, false);
        this.kind = kind;
        this.time = time;
        this.step = step;
    }

    public static Breakdown blowUp(double time) {
        return new Breakdown(Kind.BLOW_UP, time, Double.NaN);
    }

    static Breakdown stall(double time, double step) {
        return new Breakdown(Kind.STALL, time, step);
    }

    public static Breakdown overBudget(double time) {
        return new Breakdown(Kind.OVER_BUDGET, time, Double.NaN);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isOverBudget() {
        return kind == Kind.OVER_BUDGET;
    }

    public double time() {
        return time;
    }

    /** The length of the steps at a stall. */
    public double step() {
        return step;
    }
}
