package org.holistic.internal.symbolic.features;

import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Translator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Formula;

/** Where a function of the place changes quickly, as its formula shows. Samples alone can miss any narrow feature. */
public final class Detail {

    /** That of a function whose formula is not known. */
    public static final Detail NONE = new Detail(List.of(), box -> Interval.ALL, Box.ORIGIN);

    private final List<Transition> transitions;
    private final Enclosure whole;

    /** The time, and how far from each place the formula is taken. */
    private final Box origin;

    private Detail(List<Transition> transitions, Enclosure whole, Box origin) {
        this.transitions = transitions;
        this.whole = whole;
        this.origin = origin;
    }

    /** That of the functions of the coordinates in some formulas, at the start. */
    public static Detail of(List<Polynomial> formulas, Constants constants) {
        List<Transition> transitions = new Transitions(formulas, constants)
                .all().stream()
                        .filter(transition -> transition.holds(Symbol.Own.X) || transition.holds(Symbol.Own.Y))
                        .toList();
        boolean bounded = formulas.size() == 1 && Enclosure.takes(formulas.get(0));
        return new Detail(transitions, bounded ? Enclosure.of(formulas.get(0), constants) : NONE.whole, Box.ORIGIN);
    }

    /** That of a typed formula; none if the algebra cannot hold it. */
    public static Detail of(Formula formula) {
        return Translator.outline(formula)
                .map(outline -> of(List.of(outline), new Constants(formula.parameters(), 1)))
                .orElse(NONE);
    }

    /** The same over a span of time, which may be a moment. */
    public Detail during(double from, double to) {
        return new Detail(transitions, whole, origin.with(Symbol.Own.T, from, to));
    }

    /** That of the function whose value at (x, y) is this one's at (x + alongX, y + alongY). */
    public Detail shifted(double alongX, double alongY) {
        return new Detail(
                transitions,
                whole,
                new Box(
                        origin.t(),
                        origin.x().plus(Interval.of(alongX)),
                        origin.y().plus(Interval.of(alongY))));
    }

    /** Only the features that do not change with time. */
    public Detail standingStill() {
        return new Detail(
                transitions.stream().filter(own -> !own.holds(Symbol.Own.T)).toList(), whole, origin);
    }

    public boolean hasJumps() {
        return transitions.stream().anyMatch(Transition::isRough);
    }

    private Box placed(Box box) {
        return new Box(origin.t(), box.x().plus(origin.x()), box.y().plus(origin.y()));
    }

    /** Whether the points of a Gauss rule in a box can miss nothing. */
    public boolean isGentle(Box box) {
        Box placed = placed(box);
        return Cubature.steep(transitions, placed).isEmpty()
                || whole.over(placed).width() == 0;
    }

    /** The features along one of the lines of a box that has no width across it. */
    public Features along(Symbol coordinate, Box line) {
        return new Features(
                transitions,
                coordinate,
                line.with(Symbol.Own.T, origin.t().low(), origin.t().high()));
    }

    /** The features along x, on a line. */
    public Features alongX() {
        return along(Symbol.Own.X, Box.ORIGIN);
    }

    /**
     * Visits the points of a rule that integrates the function, times any polynomial of a low degree, over a box.
     *
     * @param rule the Gauss rule for each piece in which the function is gentle
     * @return whether the visitor wanted them all
     */
    public boolean forEachPoint(Box box, GaussIntegrator rule, Cubature.Visitor visitor) {
        double alongX = origin.x().low();
        double alongY = origin.y().low();
        return new Cubature(whole, rule, (x, y, weight) -> visitor.visit(x - alongX, y - alongY, weight))
                .integrate(transitions, placed(box));
    }
}
