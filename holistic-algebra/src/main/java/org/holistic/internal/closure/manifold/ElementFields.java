package org.holistic.internal.closure.manifold;

import java.util.List;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.grid.Widths;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.SeriesRing;

/** The fields inside an element that an iteration found, without any of its working. */
public final class ElementFields {
    private final SlowManifold.Solution solution;
    private final Truncation truncation;
    private final Spacing spacing;

    ElementFields(SlowManifold.Solution solution, Truncation truncation, Spacing spacing) {
        this.solution = solution;
        this.truncation = truncation;
        this.spacing = spacing;
    }

    /** Expressions in the fields and their derivatives, each as a function of the place xi in the element. */
    public List<Polynomial> of(List<Polynomial> expressions) {
        SeriesRing ring = truncation.newRing();
        ElementSeries series = new ElementSeries(ring, new SlowManifold(ring, solution), new Widths(spacing));
        return expressions.stream().map(series::of).map(ElementSeries::finished).toList();
    }
}
