package org.holistic.internal.planar;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.reference.SpectralTorus;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.scheme.rectangle.PlaneDifferences;
import org.holistic.internal.scheme.rectangle.PlanePde;

/** A way to close equations in the plane, with the rival and the reference that go with it. */
public interface PlaneModel {
    /** What a user would run instead. */
    record Rival(String label, CompiledPlane code) {}

    Coupling coupling();

    /** What the closure is, in a paragraph. */
    String about();

    /** The closure on a problem's grid. It refuses a problem that it does not take. */
    CompiledPlane closure(PlaneProblem problem);

    /** The same, for a model that has something to say of the choices that it makes. */
    default CompiledPlane closure(PlaneProblem problem, Messages messages) {
        return closure(problem);
    }

    /** The closure with its parameters as symbols. Given a whole problem, it makes the choices that a run would. */
    default PlaneClosure derive(PlanePde equations, Optional<PlaneProblem> problem, Messages messages) {
        throw new InputException(
                "derive and export do not cover a medium in two dimensions; analyse describes its closure");
    }

    /** Centred differences of the closure's width, unless a model has a fairer rival. It may refuse the problem. */
    default Rival rival(PlaneProblem problem) {
        PlaneScheme scheme = PlaneDifferences.scheme(
                problem.equations(),
                problem.start(),
                problem.constants(),
                coupling().order());
        return new Rival(
                "classical, width " + coupling().width(),
                CompiledPlane.of(scheme, problem.stepping().threads()));
    }

    /** The kind of that rival, whether or not it runs. */
    default ClassicalScheme.Kind rivalKind() {
        return ClassicalScheme.Kind.DIFFERENCES;
    }

    /** The reference of a problem that names none. */
    default ReferenceOptions.Method suitedReference(PlanePde equations) {
        return equations.walls().isEmpty() && SpectralTorus.suits(equations.pde())
                ? ReferenceOptions.Method.SPECTRAL
                : ReferenceOptions.Method.SPLINES;
    }

    /** The reference that a problem asks for, which is neither exact nor none. */
    default PlaneReference reference(PlaneProblem problem) {
        return problem.reference().method() == ReferenceOptions.Method.SPECTRAL
                ? FourierReference.of(problem)
                : SchemeReference.of(problem);
    }

    /** Writes whatever else the model has to show of a run's last state. */
    default void addFiles(PlaneRun closure, ResultFolder folder) {}

    /** What an estimate from a finer grid cannot see, as a warning. */
    default Optional<String> unseenByEstimate() {
        return Optional.empty();
    }
}
