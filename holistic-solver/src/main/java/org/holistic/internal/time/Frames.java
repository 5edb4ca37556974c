package org.holistic.internal.time;

import org.holistic.internal.symbolic.polynomial.Rational;

/** The times at which a run is recorded: 0, every, 2 every and so on, each rounded once, and last the end. */
public record Frames(Rational every, Rational end, int count) {

    public static Frames evenly(double end, int count) {
        Rational exact = Rational.ofDecimal(end);
        return new Frames(exact.over(Rational.of(count - 1L)), exact, count);
    }

    public static Frames every(double every, double end) {
        int intervals = (int) Math.ceil(end / every * (1 - 1e-12));
        return new Frames(Rational.ofDecimal(every), Rational.ofDecimal(end), intervals + 1);
    }

    public double time(int frame) {
        return (frame == count - 1 ? end : every.times(Rational.of(frame))).doubleValue();
    }

    public double endTime() {
        return end.doubleValue();
    }

    /** The first so many frames. */
    public Frames first(int kept) {
        return kept == count ? this : new Frames(every, every.times(Rational.of(kept - 1L)), kept);
    }
}
