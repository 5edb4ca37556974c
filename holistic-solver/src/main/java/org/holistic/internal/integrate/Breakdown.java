package org.holistic.internal.integrate;

import org.holistic.internal.syntax.Numbers;

/** A solution that cannot be followed any further. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final double time;

    private Breakdown(String message, double time) {
        super(message, null, false, false);
        this.time = time;
    }

    static Breakdown blowUp(double time) {
        return new Breakdown("blows up near t = " + Numbers.brief(time), time);
    }

    static Breakdown stall(double time, double step) {
        return new Breakdown(
                "stalls near t = " + Numbers.brief(time) + ", where its step is " + Numbers.brief(step), time);
    }

    public double time() {
        return time;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
