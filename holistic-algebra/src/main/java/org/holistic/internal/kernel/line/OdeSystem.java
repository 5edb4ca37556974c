package org.holistic.internal.kernel.line;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.linear.band.BandMatrix;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Ordinary differential equations for some rows of values on a ring of points, stored a row after a row. */
public interface OdeSystem {
    int rows();

    int points();

    /** How many points away the furthest value lies that affects a rate. */
    int radius();

    /** Overwrites the rates, and leaves the state as it is. */
    void rates(double time, double[] state, double[] rates);

    /** The matrix M, if the equations have the form M dy/dt = forces. */
    default Optional<BandMatrix> mass() {
        return Optional.empty();
    }

    /** Overwrites the forces, which are the mass times the rates. The {@link #radius} is theirs. */
    default void forces(double time, double[] state, double[] forces) {
        rates(time, state, forces);
    }

    /** The fields' own values: the state, with whatever it leaves out at walls. The array is only lent. */
    default double[] withWallValues(double time, double[] state) {
        return state;
    }

    /** Whether the last point may be linked to the first. */
    default boolean wraps() {
        return true;
    }

    /** The quantities that the rows hold, where they are known. */
    default List<? extends Symbol> quantities() {
        return operator()
                .<List<? extends Symbol>>map(
                        operator -> operator.code().stencil().inputs())
                .orElse(List.of());
    }

    default int size() {
        return rows() * points();
    }

    /** The stencil that gives the rates, if one does. */
    default Optional<StencilOperator> operator() {
        return Optional.empty();
    }

    static OdeSystem of(StencilOperator operator) {
        return new OdeSystem() {
            @Override
            public Optional<StencilOperator> operator() {
                return Optional.of(operator);
            }

            @Override
            public int rows() {
                return operator.outputRows();
            }

            @Override
            public int points() {
                return operator.points();
            }

            @Override
            public int radius() {
                return operator.reach();
            }

            @Override
            public boolean wraps() {
                return operator.isPeriodic();
            }

            @Override
            public void rates(double time, double[] state, double[] rates) {
                operator.apply(time, state, rates);
            }
        };
    }

    /** Whether some rows of the mass are zero. Those equations are constraints, and the system then has no rates. */
    default boolean hasConstraints() {
        return false;
    }
}
