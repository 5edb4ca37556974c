package org.holistic.internal.symbolic.features;

import java.util.List;
import java.util.function.Function;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A range of the time and of each coordinate in space. Any of them may be a single value. */
public record Box(Interval t, Interval x, Interval y) {

    public static final Box ALL = new Box(Interval.ALL, Interval.ALL, Interval.ALL);

    /** The origin, at the start. */
    public static final Box ORIGIN = new Box(Interval.of(0), Interval.of(0), Interval.of(0));

    public Interval along(Symbol coordinate) {
        return coordinate == Symbol.Own.X ? x : coordinate == Symbol.Own.Y ? y : t;
    }

    public Box with(Symbol coordinate, double from, double to) {
        Function<Symbol, Interval> side = own -> own == coordinate ? new Interval(from, to) : along(own);
        return new Box(side.apply(Symbol.Own.T), side.apply(Symbol.Own.X), side.apply(Symbol.Own.Y));
    }

    List<Box> halves(Symbol coordinate) {
        Interval range = along(coordinate);
        return List.of(with(coordinate, range.low(), range.middle()), with(coordinate, range.middle(), range.high()));
    }
}
