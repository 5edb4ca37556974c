package org.holistic;

import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.holistic.internal.task.ClosureOde;

/**
 * A closure on its grid as ordinary differential equations, for any of Hipparchus's integrators.
 *
 * <pre>{@code
 * CompiledClosure closure = Problem.of("burgers").compile();
 * ODEState end = new DormandPrince853Integrator(0, 1, 1e-10, 1e-10).integrate(closure, closure.initialState(), 1);
 * double[] u = closure.field("u", end);
 * }</pre>
 *
 * <p>The state is not the amplitudes: it may hold the coefficients of splines, and a wave's rates. Its layout may change
 * between releases, so read it only with {@link #field}. Every array that is given out is a new copy. Threads may share
 * a closure, but they take turns.
 */
public final class CompiledClosure implements OrdinaryDifferentialEquation {
    private final ClosureOde ode;
    private final List<String> warnings;

    CompiledClosure(ClosureOde ode, List<String> warnings) {
        this.ode = ode;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the number of values in a state} */
    @Override
    public int getDimension() {
        return ode.system().size();
    }

    /**
     * Evaluates the closure, with any solve for its mass matrix.
     *
     * @param time the time, on which sources and the values at walls may depend
     * @param state the state, which is left as it is
     * @return the state's rate of change
     * @throws InputException if the state has the wrong length
     */
    @Override
    public synchronized double[] computeDerivatives(double time, double[] state) {
        return ode.rates(time, state);
    }

    /** {@return the state at t = 0 from which a run starts, which stands for the problem's initial data} */
    public ODEState initialState() {
        return new ODEState(0, ode.start().clone());
    }

    /**
     * Gives a field's amplitudes in a state, as one frame of {@link Result#field} holds them.
     *
     * @param name the field; a complex field u has two names, {@code u_re} and {@code u_im}
     * @param state a state with its time, which the values at walls need
     * @return an array whose entry {@code [i]} is at {@code x()[i]}; in two dimensions, entry {@code [j * x().length + i]}
     *     is at {@code x()[i]} and {@code y()[j]}
     * @throws InputException if there is no such field, or the state has the wrong length
     */
    public synchronized double[] field(String name, ODEState state) {
        return ode.field(name, state.getTime(), state.getPrimaryState());
    }

    /** {@return the centres of the elements along x} */
    public double[] x() {
        return ode.centres().x().clone();
    }

    /** {@return the centres of the elements along y; in one dimension, an empty array} */
    public double[] y() {
        return ode.centres().y().clone();
    }

    /** {@return what is wrong with the closure, or what the program chose for it, in sentences} */
    public List<String> warnings() {
        return warnings;
    }
}
