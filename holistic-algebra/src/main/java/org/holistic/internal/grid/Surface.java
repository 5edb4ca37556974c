package org.holistic.internal.grid;

import org.hipparchus.complex.Complex;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.syntax.Formula;

/** A field at one time, as a function of the place. On a line it does not depend on y. */
public interface Surface {
    Complex at(double x, double y);

    /** Where it changes quickly, if that is known. */
    default Detail detail() {
        return Detail.NONE;
    }

    /** The field on a line. */
    default Profile onLine() {
        return new Profile() {
            @Override
            public Complex at(double x) {
                return Surface.this.at(x, 0);
            }

            @Override
            public Detail detail() {
                return Surface.this.detail();
            }
        };
    }

    /** A formula at the start. */
    static Surface of(Formula formula) {
        return of((x, y) -> formula.at(x, y, 0), Detail.of(formula));
    }

    /** A function whose detail is known. */
    static Surface of(Surface values, Detail detail) {
        return new Surface() {
            @Override
            public Complex at(double x, double y) {
                return values.at(x, y);
            }

            @Override
            public Detail detail() {
                return detail;
            }
        };
    }
}
