package org.holistic.internal.scheme.difference;

import org.holistic.internal.analysis.stability.EndModes;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.scheme.galerkin.Layering;
import org.holistic.internal.scheme.galerkin.WeakProblem;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;

/**
 * What a user would run instead of a closure, on the same grid.
 *
 * @param width the number of points that its stencil spans
 */
public record ClassicalScheme(Kind kind, int width, Scheme scheme) {
    /**
     * In elements. For a wave in a log of well F/3-2, a window of 1 beat those of 0.5, 1.5 and 2 on 24 and 96 elements. On
     * 48, the error with 1.5 was a quarter smaller.
     */
    private static final double WINDOW = 1;

    /** How it deals with a medium. */
    public enum Kind {
        /** There is none. */
        DIFFERENCES,
        /** By the limit as its period vanishes. */
        HARMONIC_MEAN,
        /** By moving averages. */
        BACKUS
    }

    /**
     * Centred differences for a PDE with no medium, or for a medium's limit.
     *
     * @param horizon the time over which a growing mode at a wall would act
     */
    public static ClassicalScheme centred(
            Macroscale macroscale,
            Start start,
            Constants constants,
            double horizon,
            int radius,
            CentredDifferences.Form form,
            Amplitude amplitude) {
        Pde pde = macroscale.limit();
        CentredDifferences differences =
                new CentredDifferences(radius, start.grid().spacingKind());
        Stencil interior = differences.stencil(pde, form, constants);
        Stencil stencil = interior.between(EndModes.steadyWalls(
                differences.wallRules(pde, macroscale.limitBoundary()), interior::between, pde, start, horizon));
        return new ClassicalScheme(
                macroscale instanceof Homogenised ? Kind.HARMONIC_MEAN : Kind.DIFFERENCES,
                2 * Math.max(radius, stencil.radius()) + 1,
                differences.scheme(pde, start.grid(), stencil, amplitude));
    }

    /** Conservative differences on a staggered grid, with any medium averaged. */
    public static ClassicalScheme staggered(WeakProblem problem, int radius) {
        WeakScheme scheme = Backus.scheme(problem, radius, WINDOW);
        return new ClassicalScheme(
                Layering.isLayered(problem.pde()) ? Kind.BACKUS : Kind.DIFFERENCES,
                2 * scheme.basis(problem.pde().fields().get(0)).width() - 1,
                scheme);
    }

    /** Differences for the equations and walls that {@link #centred} does not take. */
    public static ClassicalScheme collocated(WeakProblem problem, int radius) {
        WeakScheme scheme = Collocation.scheme(problem, radius);
        return new ClassicalScheme(
                Kind.DIFFERENCES, scheme.basis(problem.pde().fields().get(0)).width(), scheme);
    }
}
