package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Start;
import org.holistic.internal.kernel.OdeSystem;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A scheme as code. Arrays of values hold one row after another. It serves one thread. */
public interface CompiledScheme {
    static CompiledScheme of(Scheme scheme) {
        return scheme instanceof WeakScheme weak
                ? new CompiledWeakScheme(weak)
                : new CompiledStencilScheme((StencilScheme) scheme);
    }

    OdeSystem system();

    /** The state that stands for some data. */
    double[] project(Start data);

    /** The state to start from instead, if the data must first settle. */
    default Optional<double[]> settled(Start data) {
        return Optional.empty();
    }

    /** Each element's amplitude of each field. */
    double[] amplitudes(double time, double[] state);

    /** The values whose sum, weighted by the elements' widths, is the scheme's own measure of each field's mass. */
    double[] averages(double time, double[] state);

    /** The values whose squares sum in the same way to its measure of the squared norm. */
    double[] magnitudes(double time, double[] state);

    /** The fields, and in a medium then their fluxes. */
    List<Symbol.Field> rebuiltQuantities();

    /** Those quantities at some rising places. */
    double[] rebuilt(double[] places, double time, double[] state);

    /** The same at the centres of another grid. */
    default double[] rebuilt(Grid where, double time, double[] state) {
        return rebuilt(where.centres(), time, state);
    }

    /** The same, but perhaps without the rows after the fields. */
    default double[] fields(double[] places, double time, double[] state) {
        return rebuilt(places, time, state);
    }

    /** The additions and multiplications of one evaluation of the rates, for each element. */
    long operations();

    /** What they would be without factoring. */
    long plainOperations();

    /** The kind of code that runs now. */
    KernelChoice running();
}
