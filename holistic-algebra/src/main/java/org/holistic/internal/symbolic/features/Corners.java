package org.holistic.internal.symbolic.features;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.TimeSeries;

/** The times at which tabulated functions turn or jump. A step in time should end at each. */
final class Corners {
    /** A table of up to so many samples has a corner wherever its slope changes. */
    private static final int FEW_SAMPLES = 2000;

    /** In a longer one, samples within this share of its range of a straight line are left to the error control. */
    private static final double STRAIGHT = 1e-5;

    private static final double ROUND_OFF = 1e-14;

    /** A piece shorter than this share of its interval is passed over, as when a corner all but meets a frame. */
    private static final double SLIVER = 1e-10;

    static final Corners NONE = new Corners(List.of());

    private final double[] times;
    private final boolean empty;

    Corners(Collection<Smooth.Tabulated> tables) {
        empty = tables.isEmpty();
        times = tables.stream().flatMapToDouble(Corners::of).sorted().toArray();
    }

    /**
     * Draws each line as far as it stays near all the samples that it passes. Each of those narrows the fan of slopes
     * that the line may have, so one pass is enough.
     */
    private static DoubleStream of(Smooth.Tabulated table) {
        TimeSeries series = table.series();
        DoubleSummaryStatistics range =
                IntStream.range(0, series.size()).mapToDouble(series::value).summaryStatistics();
        double tolerance = (range.getMax() - range.getMin())
                * (series.size() <= FEW_SAMPLES || table.isSlope() ? ROUND_OFF : STRAIGHT);
        DoubleStream.Builder corners = DoubleStream.builder();
        int start = 0;
        Interval fan = Interval.ALL;
        int next = 1;
        while (next < series.size()) {
            double length = series.time(next) - series.time(start);
            double slope = (series.value(next) - series.value(start)) / length;
            boolean jumps = series.time(next) == series.time(next - 1);
            if (jumps || slope < fan.low() || slope > fan.high()) {
                start = jumps ? next : next - 1;
                next = start + 1;
                fan = Interval.ALL;
                corners.add(series.time(start));
            } else {
                fan = new Interval(
                        Math.max(fan.low(), slope - tolerance / length),
                        Math.min(fan.high(), slope + tolerance / length));
                next++;
            }
        }
        return corners.build();
    }

    /** Cuts an interval at the corners, leaving a gap of so many ulps on each side of one. */
    boolean between(double from, double to, int marginUlps, Features.Visitor visitor) {
        double margin = marginUlps * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        double sliver = SLIVER * (to - from);
        int found = Arrays.binarySearch(times, from - margin);
        double start = from;
        for (int k = found < 0 ? -found - 1 : found; k < times.length && times[k] - margin < to; k++) {
            if (times[k] - margin - start > sliver && !visitor.visit(start, times[k] - margin)) {
                return false;
            }
            start = times[k] + margin;
        }
        return to - start <= sliver || visitor.visit(start, to);
    }

    /** Whether there are no tables. */
    boolean isEmpty() {
        return empty;
    }
}
