package org.holistic.internal.kernel;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.holistic.internal.grid.Cells;
import org.holistic.internal.grid.FittedSurface;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.features.RealFunction;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.jspecify.annotations.Nullable;

/** A factor of a term that depends on the place, and perhaps on the time, and has features that a rule could miss. */
public final class NarrowFactor {

    /** About the operations that one evaluation takes outside a kernel. */
    private static final double EVALUATION = 300;

    private final Symbol.Material symbol;
    private final Polynomial formula;
    private final RealFunction function;
    private final Detail detail;
    private final Cells x;
    private final Cells y;
    private @Nullable FittedSurface fitted;
    private double fittedAt;

    /** That of the fit at the start, so that work is counted alike in a resumed run. */
    private final double fitCost;

    NarrowFactor(Symbol.Material symbol, Polynomial formula, Constants constants, Cells x, Cells y) {
        this.symbol = symbol;
        this.formula = formula;
        function = RealFunction.of(formula, constants);
        detail = Detail.of(List.of(formula), constants);
        this.x = holds(Symbol.Own.X) ? x : Cells.at(0);
        this.y = holds(Symbol.Own.Y) ? y : Cells.at(0);
        fitCost = holds(Symbol.Own.T) ? fitted(0).operations() : 0;
    }

    /** Whether the rule could miss anything, at any time. */
    boolean isNarrow() {
        return FittedSurface.isNeeded(detail.during(0, Double.POSITIVE_INFINITY), x, y);
    }

    /** The input that stands for it in the terms. */
    public Symbol.Material symbol() {
        return symbol;
    }

    public boolean holds(Symbol coordinate) {
        return formula.mentions(coordinate::equals);
    }

    /** The value for the rule to take at one of its points. */
    public double at(double time, double p, double q) {
        return fitted(time).at(p, q).getReal();
    }

    private FittedSurface fitted(double time) {
        if (fitted == null || (time != fittedAt && holds(Symbol.Own.T))) {
            Surface values = (p, q) -> new Complex(function.at(time, p, q));
            fitted = new FittedSurface(Surface.of(values, detail.during(time, time)), x, y);
            fittedAt = time;
        }
        return fitted;
    }

    /** What it adds to an evaluation of the rates, under a rule of so many points along each axis. */
    public long operations(int alongX, int alongY) {
        double samples = (holds(Symbol.Own.X) ? alongX : 1.0) * (holds(Symbol.Own.Y) ? alongY : 1);
        return holds(Symbol.Own.T) ? (long) (EVALUATION * samples + fitCost) : 0;
    }
}
