package org.holistic.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Local formulas on a grid, with numbers for their constants. A closure, a finite-difference scheme and the pointwise
 * terms of a reference are all stencils. Each input or output takes one row of real numbers, or two if it is complex.
 *
 * @param inputs the fields, jets or materials that the outputs use, besides x and t
 * @param walls the rules at both ends, with a ghost and perhaps a correction for each input; none on a ring
 */
public record Stencil(List<? extends Symbol> inputs, List<Output> outputs, Constants constants, List<Wall> walls) {
    public Stencil(List<? extends Symbol> inputs, List<Output> outputs, Constants constants) {
        this(inputs, outputs, constants, List.of());
    }

    /** One formula. */
    public record Output(Polynomial value, boolean complex) {
        public Output(Polynomial value, Symbol.Field like) {
            this(value, StateLayout.rows(like) == 2);
        }
    }

    /** The time derivative of a PDE's state, given the highest time derivative of each field's grid value. */
    public static Stencil ofEvolution(Pde pde, List<Polynomial> rates, Constants constants) {
        List<Output> outputs = new ArrayList<>();
        for (int k = 0; k < rates.size(); k++) {
            Symbol.Field field = pde.equations().get(k).field();
            if (pde.equations().get(k).timeOrder() == 2) {
                outputs.add(new Output(Polynomial.of(field.withTimeOrder(1)), field));
            }
            outputs.add(new Output(rates.get(k), field));
        }
        return new Stencil(pde.state(), outputs, constants);
    }

    public Stencil between(List<Wall> ends) {
        return new Stencil(inputs, outputs, constants, ends);
    }

    /** Other formulas of the same inputs, with the same ghosts. */
    public Stencil withOutputs(List<Output> others) {
        return new Stencil(
                inputs,
                others,
                constants,
                walls.stream().map(wall -> wall.withCorrections(List.of())).toList());
    }

    /** Where an input's rows begin. */
    public int firstRow(Symbol input) {
        return StateLayout.firstRow(inputs, input);
    }

    public int outputRows() {
        return outputs.stream().mapToInt(output -> output.complex ? 2 : 1).sum();
    }

    /** How many points away the furthest value lies that a formula reads. */
    public int radius() {
        return outputs.stream()
                .flatMap(output -> output.value.leaves().stream())
                .filter(variable -> variable.symbol() instanceof Symbol.Field)
                .mapToInt(variable -> Math.abs(variable.offset()))
                .reduce(0, Math::max);
    }
}
