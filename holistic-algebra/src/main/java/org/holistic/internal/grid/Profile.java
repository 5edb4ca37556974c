package org.holistic.internal.grid;

import org.hipparchus.complex.Complex;

/** A field at one time, as a function of x. */
public interface Profile {
    Profile ZERO = x -> Complex.ZERO;

    Complex at(double x);
}
