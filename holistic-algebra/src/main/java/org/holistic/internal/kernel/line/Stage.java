package org.holistic.internal.kernel.line;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.polynomial.Smooth;

/**
 * Workspace rows that hold a function of other rows, such as sin(U) or 1/(1 + U), computed once for each point.
 *
 * @param function what the formula names
 * @param argument puts the function's argument in the stage's rows
 * @param reach how far from a point the inputs of its value lie
 * @param fixed whether the value depends on x alone, and so never changes
 * @param uniform whether the value depends on t alone, and so is the same at every point
 */
record Stage(
        int row,
        boolean complex,
        Smooth function,
        Program argument,
        DoubleUnaryOperator onReals,
        UnaryOperator<Complex> onComplex,
        int reach,
        boolean fixed,
        boolean uniform) {

    /** Replaces the argument by the function's value in a range of the real row. The imaginary row lies so much further on in its array. */
    void apply(double[] re, double[] im, int from, int to, int distance) {
        for (int k = from; k < to; k++) {
            if (complex) {
                Complex value = onComplex.apply(new Complex(re[k], im[k + distance]));
                re[k] = value.getReal();
                im[k + distance] = value.getImaginary();
            } else {
                re[k] = onReals.applyAsDouble(re[k]);
            }
        }
    }
}
