package org.holistic.internal.task;

import java.util.Optional;
import java.util.function.Consumer;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.method.closure.SeriesAlongAxes;
import org.holistic.internal.method.galerkin.ProductSplines;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;

/** The closure of a rectangle that is printed or exported. */
public final class RectangleDerivation {
    private RectangleDerivation() {}

    /**
     * Unless the problem names a coupling it is the paper's, where that takes the problem. If the paper's and a run's differ, one
     * note says which this is.
     */
    public static PlaneClosure of(ProblemReader reader, Messages messages, Consumer<String> notes) {
        if (reader.model().composite().isPresent()) {
            throw new InputException(
                    "derive and export do not cover a medium in two dimensions; analyse describes its closure");
        }
        Optional<Problem> whole = reader.isComplete() ? Optional.of(reader.problem()) : Optional.empty();
        Coupling run = reader.coupling(DefaultCoupling.AUTO);
        Coupling paper = reader.coupling(DefaultCoupling.PAPER);
        if (!paper.equals(run) && run instanceof SmoothCoupling) {
            try {
                PlaneClosure series = derive(paper, reader.model(), whole, messages);
                notes.accept(Wording.runWouldTake(run));
                return series;
            } catch (InputException refusal) {
                notes.accept(
                        "note: this is the smooth closure; the paper's coupling does not take this problem in two dimensions.");
            }
        }
        return derive(run, reader.model(), whole, messages);
    }

    private static PlaneClosure derive(Coupling coupling, Model model, Optional<Problem> whole, Messages messages) {
        if (coupling instanceof SeriesCoupling series) {
            return new SeriesAlongAxes(series).derive(model, whole, messages);
        }
        ProductSplines.closure(coupling).check(model.pde());
        return new PlaneClosure.Products(model.onRectangle(), (SmoothCoupling) coupling);
    }
}
