package org.holistic.internal.kernel.tensor;

import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.scheme.PlaneScheme;

/** A scheme in the plane as code. It serves one integration at a time. */
public interface CompiledPlane {
    /** On fewer elements than this, a second thread costs more than it saves. */
    int FEWEST_SHARED = 8000;

    /** Its evaluations may use so many threads. */
    static CompiledPlane of(PlaneScheme scheme, int threads) {
        return new CompiledTensorScheme(scheme, threads);
    }

    OdeSystem system();

    /** The state that stands for some data. */
    double[] project(Start data);

    /** Each field's amplitude in each element of a grid of the same rectangle, a row after a row. */
    double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state);
}
