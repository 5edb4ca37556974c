package org.holistic.internal.symbolic.polynomial;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples in time that are joined by straight lines. A time given twice is a jump, and has the later value. */
public final class TimeSeries {
    private final String name;
    private final double[] times;
    private final double[] values;
    private final int hash;

    /** There are at least two times, and they never fall. */
    public TimeSeries(String name, double[] times, double[] values) {
        this.name = name;
        this.times = times.clone();
        this.values = values.clone();
        hash = Objects.hash(name, Arrays.hashCode(times), Arrays.hashCode(values));
    }

    public String name() {
        return name;
    }

    public int size() {
        return times.length;
    }

    public double time(int sample) {
        return times[sample];
    }

    public double value(int sample) {
        return values[sample];
    }

    public boolean hasJump() {
        return IntStream.range(1, size()).anyMatch(k -> times[k] == times[k - 1] && values[k] != values[k - 1]);
    }

    /** The line that holds at a time: line k joins samples k and k + 1. Beyond the ends it is the nearest. */
    public int lineAt(double time) {
        int low = 0;
        int high = times.length - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The slope of a line, which is taken as zero across a jump. */
    public double slope(int line) {
        double length = times[line + 1] - times[line];
        return length == 0 ? 0 : (values[line + 1] - values[line]) / length;
    }

    /** Beyond the ends, where only round-off should lead, the value is that of the nearest sample. */
    public double at(double time) {
        int line = lineAt(time);
        return time >= times[line + 1]
                ? values[line + 1]
                : values[line] + slope(line) * Math.max(0, time - times[line]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeSeries series
                && name.equals(series.name)
                && Arrays.equals(times, series.times)
                && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
