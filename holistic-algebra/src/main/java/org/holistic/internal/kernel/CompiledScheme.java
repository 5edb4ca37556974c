package org.holistic.internal.kernel;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Points;
import org.holistic.internal.grid.Start;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A scheme on a domain as code. Arrays of values hold one row after another. It serves one thread. */
public interface CompiledScheme {
    Domain domain();

    OdeSystem system();

    /** The state that stands for some data. */
    double[] project(Start data);

    /** The state to start from, which differs from the projection if the data must first settle. */
    default double[] initialState(Start data) {
        return project(data);
    }

    /** Each field's amplitude in each element of any grid of the same domain. */
    double[] amplitudes(Domain on, Amplitude amplitude, double time, double[] state);

    /** Each field's value at some points. */
    double[] values(Points points, double time, double[] state);

    /** The values whose sum, weighted by the elements' sizes, is the scheme's own measure of each field's mass. */
    default double[] averages(double time, double[] state) {
        return amplitudes(domain(), Amplitude.AVERAGE, time, state);
    }

    /** The values whose squares sum in the same way to its measure of the squared norm. */
    default double[] magnitudes(double time, double[] state) {
        return averages(time, state);
    }

    /** The fluxes in a medium, which it can rebuild beside the fields. */
    default List<Symbol.Field> fluxes() {
        return List.of();
    }

    /** The values of the fields, and then those of the fluxes. */
    default double[] rebuilt(Points points, double time, double[] state) {
        return values(points, time, state);
    }

    /** What the system's operations would be without factoring. */
    default double plainOperations() {
        return system().operations();
    }

    /** The kind of code that runs now, if one kernel does most of the work. */
    default Optional<KernelChoice> running() {
        return Optional.empty();
    }
}
