package org.holistic.internal.grid;

import org.hipparchus.complex.Complex;

/** A field at one time, as a function of the place. On a line it does not depend on y. */
public interface Surface {
    Complex at(double x, double y);

    /** The field along x, at one y. */
    default Profile alongX(double y) {
        return x -> at(x, y);
    }
}
