package org.holistic.internal.method.composite;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.kernel.tensor.CompiledPlane;
import org.holistic.internal.medium.cell.Correctors;
import org.holistic.internal.medium.cell.DispersiveClosure;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.QuadraticForm;
import org.holistic.internal.planar.PlaneModel;
import org.holistic.internal.planar.PlaneProblem;
import org.holistic.internal.planar.PlaneReference;
import org.holistic.internal.planar.PlaneRun;
import org.holistic.internal.run.problem.ReferenceOptions;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.scheme.difference.ClassicalScheme;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.jspecify.annotations.Nullable;

/** The closure of a periodic composite: splines for its effective equation with the dispersive terms. */
public final class CompositeModel implements PlaneModel {
    private final CompositeEquation composite;
    private final SmoothCoupling coupling;
    private @Nullable EffectiveMedium medium;

    public CompositeModel(CompositeEquation composite, SmoothCoupling coupling) {
        if (coupling.order() < 2 || coupling.order() > SmoothCoupling.HIGHEST_ORDER) {
            throw new InputException(
                    "closure.order: a composite takes splines of a degree from 2 to " + SmoothCoupling.HIGHEST_ORDER);
        } else if (coupling.amplitude() != Amplitude.AVERAGE) {
            throw new InputException("closure.amplitude: in a composite the amplitudes are averages");
        }
        this.composite = composite;
        this.coupling = coupling;
    }

    /** The solution of the cell problems, which is computed once. */
    public synchronized EffectiveMedium medium() {
        if (medium == null) {
            medium = EffectiveMedium.of(composite.cell());
        }
        return medium;
    }

    @Override
    public SmoothCoupling coupling() {
        return coupling;
    }

    @Override
    public String about() {
        QuadraticForm tensor = medium().tensor().value();
        return "Smooth closure of order " + coupling.order()
                + " for a periodic composite. This is a Galerkin method, not the"
                + " paper's. Products of B-splines in x and in y solve the effective equation with its dispersive terms of fourth"
                + " order. The effective tensor has xx = " + Numbers.rounded(tensor.xx(), 6) + ", xy = "
                + Numbers.rounded(DispersiveClosure.leading(medium()).tensor().xy(), 6) + " and yy = "
                + Numbers.rounded(tensor.yy(), 6)
                + ", with an estimated error of "
                + Numbers.rounded(medium().tensor().error(), 1) + ".";
    }

    @Override
    public CompiledPlane closure(PlaneProblem problem) {
        composite.check(problem.grid());
        Correctors correctors = medium().correctors();
        return new ShiftedStart(
                compile(problem, DispersiveClosure.of(medium())), correctors.shift(0), correctors.shift(1));
    }

    /** The same splines, so that the grid's error is the same. */
    @Override
    public Rival rival(PlaneProblem problem) {
        return new Rival(
                "effective tensor alone, width " + coupling.width(),
                compile(problem, DispersiveClosure.leading(medium())));
    }

    @Override
    public ClassicalScheme.Kind rivalKind() {
        return ClassicalScheme.Kind.EFFECTIVE_TENSOR;
    }

    private CompiledPlane compile(PlaneProblem problem, DispersiveClosure closure) {
        return CompiledPlane.of(
                new CompositeSchemes(composite, problem).coarse(closure, coupling.order()),
                problem.stepping().threads());
    }

    private boolean hasBlochWaves() {
        return composite.equations.walls().isEmpty() && composite.source.isZero();
    }

    @Override
    public ReferenceOptions.Method suitedReference(PlanePde equations) {
        return hasBlochWaves() ? ReferenceOptions.Method.SPECTRAL : ReferenceOptions.Method.SPLINES;
    }

    @Override
    public PlaneReference reference(PlaneProblem problem) {
        ReferenceOptions.Method method = problem.reference().method();
        if (method == ReferenceOptions.Method.SPECTRAL && hasBlochWaves()) {
            return new BlochReference(composite, medium(), problem);
        } else if (method == ReferenceOptions.Method.SPLINES) {
            return new ResolvedReference(composite, problem);
        }
        throw new InputException("reference.method: a composite takes splines, which resolve its cells, exact or none;"
                + " on a torus with no source it also takes spectral, which sums Bloch waves");
    }

    @Override
    public void addFiles(PlaneRun closure, ResultFolder folder) {
        if (closure.outcome().finished()) {
            folder.write(CellWindow.FILE, CellWindow.of(closure, medium()).csv());
        }
    }

    @Override
    public Optional<String> unseenByEstimate() {
        return Optional.of(
                "the estimate is of the grid's error alone. That of the effective equation, which is often larger,"
                        + " shows only against a reference; try one on a domain of fewer cells.");
    }
}
