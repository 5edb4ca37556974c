package org.holistic.internal.kernel.line;

import org.holistic.internal.grid.Grid;
import org.holistic.internal.scheme.Basis;
import org.holistic.internal.scheme.Integral;
import org.holistic.internal.scheme.Quadrature;
import org.holistic.internal.scheme.WeakScheme;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** One derivative of a basis, perhaps at a shifted place, at the points of one piece of a rule after another. */
final class JetTable {
    private final Basis basis;
    private final int derivative;
    private final double shift;
    private final Quadrature rule;
    private final double[][] values;
    private int piece = -1;
    private int first;
    private boolean regular;

    JetTable(Basis basis, int derivative, double shift, Quadrature rule) {
        this.basis = basis;
        this.derivative = derivative;
        this.shift = shift;
        this.rule = rule;
        values = new double[rule.points()][basis.width()];
    }

    static JetTable of(Symbol.Jet jet, WeakScheme scheme, Quadrature rule) {
        return new JetTable(
                scheme.basis(jet.field()),
                jet.order(),
                scheme.constants().value(jet.shift()).getReal(),
                rule);
    }

    static JetTable of(Integral.Term term, Quadrature rule) {
        return new JetTable(term.test(), term.derivative(), 0, rule);
    }

    /** For each point of a piece, the value of each function that is nonzero there. The array is only lent. */
    double[][] at(int wanted) {
        if (wanted != piece) {
            piece = wanted;
            if (shift == 0) {
                tabulate();
            } else {
                tabulateShifted();
            }
        }
        return values;
    }

    private void tabulate() {
        int element = rule.element(piece);
        boolean known = regular;
        regular = basis.isRegular(element) && rule.isWholeElement(piece);
        first = basis.first(element);
        for (int point = 0; point < values.length && !(known && regular); point++) {
            basis.values(element, rule.place(piece, point), derivative, values[point]);
        }
    }

    /** The rule is cut at the shifted edges, so a shifted piece lies within one element of the ring too. */
    private void tabulateShifted() {
        Grid grid = rule.grid();
        double centre = rule.centre(piece) + shift;
        int turns = (int) Math.floor((centre - grid.from()) / grid.length());
        int element = grid.locate(centre - turns * grid.length());
        first = basis.first(element + turns * grid.elements());
        for (int point = 0; point < values.length; point++) {
            double x = rule.x(piece, point) + shift - turns * grid.length();
            basis.values(element, (x - grid.edge(element)) / grid.width(element), derivative, values[point]);
        }
    }

    /** The first function that is nonzero in a piece. */
    int first(int wanted) {
        at(wanted);
        return first;
    }

    int width() {
        return basis.width();
    }
}
