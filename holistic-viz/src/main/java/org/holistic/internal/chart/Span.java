package org.holistic.internal.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.data.Range;

/** The range of an axis or of a colour scale. It is never empty. */
record Span(double low, double high) {

    /** The range of the finite values, widened if they are all the same. */
    static Span of(DoubleStream values) {
        DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
        double low = seen.getCount() > 0 ? seen.getMin() : 0;
        double high = seen.getCount() > 0 ? seen.getMax() : 0;
        double size = Math.max(Math.abs(low), Math.abs(high));
        double pad = size < 1e-290 ? 1 : high - low < 1e-6 * size ? 0.05 * size : 0;
        return new Span(low - pad, high + pad);
    }

    Span padded() {
        return new Span(low - 0.05 * (high - low), high + 0.05 * (high - low));
    }

    double share(double value) {
        return (value - low) / (high - low);
    }

    Range range() {
        return new Range(low, high);
    }
}
