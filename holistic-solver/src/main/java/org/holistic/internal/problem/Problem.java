package org.holistic.internal.problem;

import java.util.List;
import java.util.Map;
import org.holistic.internal.derive.Amplitude;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.stencil.Constants;
import org.holistic.internal.stencil.Stencil;

/**
 * Everything that a run needs.
 *
 * @param description the problem as the tables of a problem file, with all defaults filled in
 */
public record Problem(
        String name,
        Model model,
        Start start,
        Frames frames,
        Stepping stepping,
        ReferenceOptions reference,
        Map<String, Object> description) {

    public Pde pde() {
        return model.pde();
    }

    public Grid grid() {
        return start.grid();
    }

    public Amplitude amplitude() {
        return model.options().amplitude();
    }

    /** The run's constants on a grid. H is the width of its narrowest element. */
    public Constants constants(Grid on) {
        return new Constants(model.parameters(), on.widths().getMin());
    }

    /** The same problem on another grid of the same domain. */
    public Problem on(Grid other) {
        return new Problem(name, model.on(other), start.on(other), frames, stepping, reference, description);
    }

    public Problem withModel(Model other) {
        return new Problem(name, other, start, frames, stepping, reference, description);
    }

    public Problem withTimes(Frames otherFrames, Stepping otherStepping) {
        return new Problem(name, model, start, otherFrames, otherStepping, reference, description);
    }

    /** The rows of a state that hold the fields themselves, without the time derivatives of wave equations. */
    public double[] fieldsOf(double[] state) {
        List<Symbol.Field> quantities = pde().state();
        if (quantities.equals(pde().fields())) {
            return state;
        }
        int points = state.length / Stencil.rows(quantities);
        double[] fields = new double[Stencil.rows(pde().fields()) * points];
        for (Symbol.Field field : pde().fields()) {
            int from = Stencil.firstRow(quantities, field) * points;
            int to = Stencil.firstRow(pde().fields(), field) * points;
            System.arraycopy(state, from, fields, to, Stencil.rows(field) * points);
        }
        return fields;
    }
}
