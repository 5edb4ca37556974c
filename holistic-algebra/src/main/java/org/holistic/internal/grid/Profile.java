package org.holistic.internal.grid;

import org.hipparchus.complex.Complex;

/** A field at one time, as a function of x. */
public interface Profile extends Surface {
    Profile ZERO = x -> Complex.ZERO;

    Complex at(double x);

    @Override
    default Complex at(double x, double y) {
        return at(x);
    }

    @Override
    default Profile onLine() {
        return this;
    }
}
