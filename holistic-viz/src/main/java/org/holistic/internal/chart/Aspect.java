package org.holistic.internal.chart;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A real quantity that can be plotted of a field. */
enum Aspect {
    VALUE,
    MAGNITUDE,
    PHASE,
    REAL_PART,
    IMAGINARY_PART;

    /** What a profile of a field shows. */
    static List<Aspect> ofProfiles(Symbol.Field field) {
        return field.kind() == Symbol.Kind.REAL ? List.of(VALUE) : List.of(MAGNITUDE, REAL_PART, IMAGINARY_PART);
    }

    double of(Complex value) {
        return of(value.getReal(), value.getImaginary());
    }

    /** At every point of one field in a frame. */
    double[] of(FrameBuffer buffer, Symbol.Field field, int frame) {
        double[] rows = buffer.frames().get(frame);
        double[] values = new double[buffer.layout().points()];
        int start = buffer.layout().start(field);
        boolean complex = StateLayout.rows(field) == 2;
        for (int point = 0; point < values.length; point++) {
            values[point] = of(rows[start + point], complex ? rows[start + values.length + point] : 0);
        }
        return values;
    }

    private double of(double re, double im) {
        return switch (this) {
            case VALUE, REAL_PART -> re;
            case IMAGINARY_PART -> im;
            case MAGNITUDE -> Math.sqrt(re * re + im * im);
            case PHASE -> Math.atan2(im, re);
        };
    }

    String label(String field) {
        return switch (this) {
            case VALUE -> field;
            case MAGNITUDE -> "abs(" + field + ")";
            case PHASE -> "arg(" + field + ")";
            case REAL_PART -> "Re " + field;
            case IMAGINARY_PART -> "Im " + field;
        };
    }
}
