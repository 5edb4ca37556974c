package org.holistic.internal.chart;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.polynomial.Symbol;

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
        return switch (this) {
            case VALUE, REAL_PART -> value.getReal();
            case IMAGINARY_PART -> value.getImaginary();
            case MAGNITUDE -> value.norm();
            case PHASE -> value.getArgument();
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
