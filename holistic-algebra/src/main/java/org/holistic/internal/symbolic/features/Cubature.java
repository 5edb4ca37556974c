package org.holistic.internal.symbolic.features;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Finds points and weights that integrate a function with narrow features over a box, which may be a stretch of a line.
 *
 * <p>Features that depend on one coordinate cut the box into strips. For curved ones it is halved until a single family
 * of curves runs through it, which every line along one axis crosses at a fair angle. Each such line is then cut where
 * it meets them, and the integral along it varies smoothly from line to line (Saye, 2015).
 */
public final class Cubature {

    /** Curves that cross or touch are closed in on by so many halvings, along both axes together. */
    private static final int MOST_HALVINGS = 64;

    private static final List<Symbol> AXES = List.of(Symbol.Own.X, Symbol.Own.Y);

    /** Hears of a point, and says whether to go on. Along a side with no width, weights have no length. */
    public interface Visitor {
        boolean visit(double x, double y, double weight);
    }

    private interface Slice {
        boolean visit(double place, double weight);
    }

    private final Enclosure whole;
    private final GaussIntegrator rule;
    private final Visitor visitor;

    Cubature(Enclosure whole, GaussIntegrator rule, Visitor visitor) {
        this.whole = whole;
        this.rule = rule;
        this.visitor = visitor;
    }

    /** Those of some functions that are not gentle in a box. */
    static List<Transition> steep(List<Transition> transitions, Box box) {
        return transitions.stream()
                .filter(own -> !own.isGentle(box, Symbol.Own.X) || !own.isGentle(box, Symbol.Own.Y))
                .toList();
    }

    boolean integrate(List<Transition> transitions, Box box) {
        return integrate(transitions, box, MOST_HALVINGS);
    }

    private boolean integrate(List<Transition> transitions, Box box, int halvings) {
        Interval values = whole.over(box);
        List<Transition> steep = values.width() == 0 ? List.of() : steep(transitions, box);
        if (steep.isEmpty()) {
            return values.magnitude() == 0
                    || gauss(box.y(), (y, height) -> gauss(box.x(), (x, width) -> visitor.visit(x, y, width * height)));
        }
        for (Symbol axis : AXES) {
            Map<Boolean, List<Transition>> straight =
                    steep.stream().collect(Collectors.partitioningBy(own -> !own.varies(box, other(axis))));
            if (!straight.getOrDefault(true, List.of()).isEmpty()) {
                List<Transition> rest = straight.getOrDefault(false, List.of());
                return pieces(
                        straight.getOrDefault(true, List.of()),
                        box,
                        axis,
                        box.along(other(axis)).low(),
                        (from, to) -> integrate(rest, box.with(axis, from, to), halvings));
            }
        }
        Transition curves = steep.get(0).core();
        Symbol across =
                curves.spread(box, Symbol.Own.X) >= curves.spread(box, Symbol.Own.Y) ? Symbol.Own.X : Symbol.Own.Y;
        Interval slope = curves.slope(box, across);
        boolean crossed = 2 * slope.distanceFromZero() > slope.magnitude()
                && steep.stream().allMatch(own -> own.core().argument().equals(curves.argument()));
        return (crossed || halvings == 0)
                ? byLines(steep, box, across)
                : box.halves(Double.isFinite(slope.magnitude()) ? across : AXES.get(halvings % 2)).stream()
                        .allMatch(half -> integrate(steep, half, halvings - 1));
    }

    private static Symbol other(Symbol axis) {
        return axis == Symbol.Own.X ? Symbol.Own.Y : Symbol.Own.X;
    }

    /** The integral along a line is smooth but where the curves leave the box through the ends of the lines. */
    private boolean byLines(List<Transition> curves, Box box, Symbol inner) {
        Symbol outer = other(inner);
        Slice line = (place, spacing) -> pieces(
                curves,
                box,
                inner,
                place,
                (from, to) -> gauss(
                        new Interval(from, to),
                        (own, length) -> inner == Symbol.Own.X
                                ? visitor.visit(own, place, length * spacing)
                                : visitor.visit(place, own, length * spacing)));
        return pieces(
                curves,
                box,
                outer,
                box.along(inner).low(),
                (from, to) -> pieces(
                        curves,
                        box.with(outer, from, to),
                        outer,
                        box.along(inner).high(),
                        (start, end) -> gauss(new Interval(start, end), line)));
    }

    /** The gentle pieces of the line through a box, along an axis, at a place on the other. */
    private static boolean pieces(
            List<Transition> transitions, Box box, Symbol axis, double place, Features.Visitor pieces) {
        return new Features(transitions, axis, box.with(other(axis), place, place))
                .forEachPiece(box.along(axis).low(), box.along(axis).high(), pieces);
    }

    private boolean gauss(Interval side, Slice slice) {
        if (side.width() == 0) {
            return slice.visit(side.low(), 1);
        }
        for (int k = 0; k < rule.getNumberOfPoints(); k++) {
            if (!slice.visit(
                    side.middle() + side.width() / 2 * rule.getPoint(k), side.width() / 2 * rule.getWeight(k))) {
                return false;
            }
        }
        return true;
    }
}
