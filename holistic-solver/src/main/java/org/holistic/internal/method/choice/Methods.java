package org.holistic.internal.method.choice;

import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.grid.Start;
import org.holistic.internal.method.ExactSolution;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.closure.LineClosure;
import org.holistic.internal.method.closure.SeriesAlongAxes;
import org.holistic.internal.method.composite.BlochReference;
import org.holistic.internal.method.composite.CompositeClosure;
import org.holistic.internal.method.composite.ResolvedReference;
import org.holistic.internal.method.composite.TensorAlone;
import org.holistic.internal.method.difference.ClassicalRival;
import org.holistic.internal.method.difference.FineDifferences;
import org.holistic.internal.method.difference.ProductDifferences;
import org.holistic.internal.method.fourier.FourierMethod;
import org.holistic.internal.method.galerkin.FineSplines;
import org.holistic.internal.method.galerkin.FiniteElements;
import org.holistic.internal.method.galerkin.ProductSplines;
import org.holistic.internal.problem.Model;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.holistic.internal.scheme.galerkin.Layering;

/** Picks the method for each part of a run. This is the one place that asks what kind of domain and medium a problem has. */
public final class Methods {
    private Methods() {}

    /** The closure of the problem's coupling. */
    public static Method closure(Problem problem) {
        Coupling coupling = problem.model().coupling();
        if (coupling instanceof SeriesCoupling series && series.thetaValue().isEmpty()) {
            throw new InputException("closure.theta: a run needs a number; 'symbolic' is for derive and analyse");
        } else if (problem.domain().isLine()) {
            return new LineClosure(coupling);
        }
        Method method = problem.model()
                .composite()
                .<Method>map(composite -> new CompositeClosure(composite, coupling))
                .orElseGet(() -> coupling instanceof SeriesCoupling series
                        ? new SeriesAlongAxes(series)
                        : ProductSplines.closure(coupling));
        return new CheckedOnRectangle(method);
    }

    /** The next more accurate closure on the same grid, with any refinement of the start that a run does without. */
    public static Method betterClosure(Problem problem) {
        Coupling next = problem.model().coupling().refined(problem.model().geometry());
        return problem.domain().isLine()
                ? new LineClosure(next, Closure::carefulScheme)
                : closure(problem.withCoupling(next));
    }

    /** What a user would run instead of a closure that reads so many neighbours on each side. */
    public static Method rival(Problem problem, int radius, CentredDifferences.Form form) {
        return problem.domain().isLine()
                ? new ClassicalRival(radius, form)
                : problem.model()
                        .composite()
                        .<Method>map(composite -> new TensorAlone(composite, radius))
                        .orElseGet(() -> ProductDifferences.rival(radius));
    }

    /** Fourier modes as a rival, on a ring or a torus with no medium. */
    public static Optional<Method> fourier(Problem problem) {
        return problem.domain().periodic() && !Layering.isLayered(problem.pde())
                ? Optional.of(FourierMethod.RIVAL)
                : Optional.empty();
    }

    /** The reference of a problem that names none. */
    public static ReferenceOptions.Kind suitedReference(Model model, Start start) {
        if (start.domain().isLine()) {
            return ReferenceOptions.suitedTo(model, start);
        }
        boolean narrow = model.hasNarrowTerms(start.domain())
                || start.surfaces().values().stream()
                        .anyMatch(data -> start.domain().misses(data.detail(), Model.NARROW));
        boolean spectral = model.composite()
                .map(BlochReference::suits)
                .orElseGet(() -> start.domain().periodic() && !narrow && FourierMethod.suitsTorus(model.pde()));
        return spectral ? ReferenceOptions.Kind.SPECTRAL : ReferenceOptions.Kind.SPLINES;
    }

    /** The reference that the problem asks for, unless it asks for none. It refuses one that does not serve. */
    public static Optional<Method> reference(Problem problem) {
        return switch (problem.reference().method()) {
            case NONE -> Optional.empty();
            case EXACT -> Optional.of(new ExactSolution());
            case SPLINES -> Optional.of(fineGalerkin(problem));
            case SPECTRAL -> Optional.of(spectral(problem));
            case FINITE_DIFFERENCE -> Optional.of(fineDifferences(problem));
        };
    }

    /** A reference that takes every problem that a closure does. */
    public static Method fineGalerkin(Problem problem) {
        if (problem.domain().isLine()) {
            return new FineSplines(problem);
        }
        Optional<Method> resolved = problem.model().composite().map(ResolvedReference::new);
        return resolved.orElseGet(() -> ProductSplines.reference(problem.model().coupling()));
    }

    private static Method spectral(Problem problem) {
        if (problem.domain().isLine()) {
            return ReferenceOptions.needsElements(problem.model(), problem.domain())
                    ? FiniteElements.spectral(problem)
                    : FourierMethod.REFERENCE;
        } else if (problem.model().composite().isPresent()) {
            return problem.model()
                    .composite()
                    .filter(BlochReference::suits)
                    .map(BlochReference::new)
                    .orElseThrow(Methods::notForComposite);
        } else if (!problem.domain().periodic()) {
            throw new InputException(
                    "reference.method: in two dimensions spectral needs both axes periodic; use splines");
        }
        return FourierMethod.REFERENCE;
    }

    private static Method fineDifferences(Problem problem) {
        int width = problem.reference().width();
        if (problem.domain().isLine()) {
            return Layering.isLayered(problem.pde()) ? FiniteElements.linear(problem) : new FineDifferences(width);
        } else if (problem.model().composite().isPresent()) {
            throw notForComposite();
        }
        return ProductDifferences.reference(width);
    }

    private static InputException notForComposite() {
        return new InputException("reference.method: a composite takes splines, which resolve its cells, exact or none;"
                + " on a torus with no source it also takes spectral, which sums Bloch waves");
    }
}
