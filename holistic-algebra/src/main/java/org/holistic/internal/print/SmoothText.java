package org.holistic.internal.print;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.scheme.galerkin.ExactSplines;
import org.holistic.internal.scheme.galerkin.WallPlan;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Principal;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A smooth closure for a person to read. */
public final class SmoothText {
    private final SmoothClosure closure;
    private final Document document;
    private final Printer words;

    public SmoothText(SmoothClosure closure, Document document) {
        this.closure = closure;
        this.document = document;
        words = new Printer(Notation.text(closure), true);
    }

    static String of(SmoothClosure closure, boolean latex, boolean withSubgrid) {
        SmoothText text = new SmoothText(closure, new Document(closure, latex).pde(closure.pde()));
        text.document.paragraph(text.describe());
        text.addStencils(SmoothStencils.of(closure), UnaryOperator.identity());
        if (closure.geometry().spacing() == Spacing.UNEQUAL) {
            text.document.paragraph(
                    "The elements are unequal, and what is shown here is the closure of equal ones. A run puts"
                            + " the splines' knots at the edges of its own grid, and sums the same integrals there.");
        }
        text.addAmplitudes(UnaryOperator.identity());
        if (withSubgrid) {
            text.addSubgrid(UnaryOperator.identity());
        }
        closure.geometry().boundary().sides().forEach(text::addWall);
        return text.document.toString();
    }

    /** What the method is, and what its symbols mean. */
    public String describe() {
        int degree = closure.coupling().order();
        String spline = words.notation().testFunction(0);
        return "Smooth closure of order " + degree + " (width "
                + closure.coupling().width()
                + "). This is a Galerkin method, not the paper's. "
                + closure.pde().fields().stream()
                        .map(field -> field.name() + " is the sum of " + words.symbol(field) + " " + spline)
                        .collect(Collectors.joining(", and "))
                + ", where " + spline + " is the B-spline of degree " + degree
                + (closure.followsLayers()
                        ? " that follows the medium"
                        : " centred on " + (degree % 2 == 0 ? "" : "the left edge of ") + "element j")
                + ". An element has width " + words.symbol(Symbol.Own.H)
                + (closure.pde().mentions(Symbol.Own.X::equals) ? " and centre " + words.symbol(Symbol.Own.X) : "")
                + ".";
    }

    /** Adds each field's mass and rate, with the stencils in the form that the function gives them. */
    public void addStencils(List<SmoothStencils> stencils, UnaryOperator<Polynomial> form) {
        document.paragraph("Multiplied by " + words.notation().testFunction(0) + ", integrated and divided by "
                + words.symbol(Symbol.Own.H) + ", " + (stencils.size() == 1 ? "the" : "each")
                + " equation reads mass = rate:");
        Printer grid = document.grid();
        for (SmoothStencils part : stencils) {
            Symbol.Field field = part.equation().field();
            document.equation(grid.display(
                    label("mass", field),
                    form.apply(part.mass().stencil()),
                    part.mass().integrands()));
            document.equation(grid.display(
                    label("rate", field),
                    form.apply(part.rate().stencil()),
                    part.rate().integrands()));
        }
        for (WeakForm weak : closure.forms()) {
            if (weak.equation().isConstraint()) {
                document.paragraph("The equation of " + weak.equation().name()
                        + " is a constraint: it has no mass, and its rate is zero at every instant.");
            }
            if (!weak.weight().equals(Polynomial.ONE)) {
                document.paragraph("The equation of " + weak.equation().name() + " was first multiplied by "
                        + new Printer(words.notation(), false).inline(weak.weight())
                        + ", which makes its leading terms an exact derivative.");
            }
        }
        if (!stencils.stream().allMatch(SmoothStencils::isExact)) {
            document.paragraph(
                    "A term stays an integral if it has no exact stencil, or too long a one. A run takes it by Gauss quadrature.");
        }
        if (!SmoothStencils.runIsExactOnPolynomials(closure)) {
            document.paragraph(
                    "A run's quadrature is not exact for powers as high as these, so its rates differ a little from exact integrals.");
        }
    }

    private String label(String what, Symbol.Field field) {
        Notation notation = document.grid().notation();
        return notation.indexed(notation.own(closure.pde().fields().size() == 1 ? what : what + "_" + field.name()), 0);
    }

    /** Adds how the values that a run reports are read off the coefficients. */
    public void addAmplitudes(UnaryOperator<Polynomial> form) {
        Amplitude amplitude = closure.coupling().amplitude();
        String reported = "A run reports the " + amplitude.phrase() + " element j";
        if (closure.followsLayers()) {
            document.paragraph(reported + ", which it takes from the splines.");
            return;
        }
        document.paragraph(reported + ":");
        ExactSplines splines = new ExactSplines(closure.coupling().order());
        closure.pde()
                .fields()
                .forEach(field -> document.equation(document.grid()
                        .display(
                                label(amplitude.spelling(), field),
                                form.apply(amplitude.of(splines.inside(field, 0))))));
    }

    /** Adds each field inside an element. */
    public void addSubgrid(UnaryOperator<Polynomial> form) {
        if (closure.followsLayers()) {
            document.paragraph("The field inside an element has no formula in a medium. A run writes it to field.csv.");
            return;
        }
        document.paragraph(document.insideElement() + ":");
        ExactSplines splines = new ExactSplines(closure.coupling().order());
        Printer grid = document.grid();
        closure.pde()
                .fields()
                .forEach(field -> document.equation(
                        grid.display(grid.symbol(new Symbol.Jet(field, 0)), form.apply(splines.inside(field, 0)))));
    }

    private void addConditions(String introduction, List<WallCondition> conditions) {
        if (!conditions.isEmpty()) {
            document.paragraph(introduction);
            conditions.forEach(condition -> addCondition(condition.balance()));
        }
    }

    /** Solved for its highest derivative whose coefficient is a plain number, if there is one. */
    private void addCondition(Polynomial balance) {
        Printer printer = document.continuum();
        document.equation(Jets.plain(balance).stream()
                .filter(jet -> Jets.isLinearIn(balance, jet)
                        && Calculus.derivative(balance, jet).asRational().isPresent())
                .max(Comparator.comparingInt(Symbol.Jet::order))
                .map(jet -> printer.display(printer.symbol(jet), Jets.solved(balance, jet)))
                .orElseGet(() -> printer.display("0", balance)));
    }

    private void addWall(Side side) {
        WallPlan plan = closure.wall(side);
        Printer printer = document.continuum();
        document.heading("The " + side.spelling() + " wall")
                .paragraph(
                        "The knots repeat at the wall, so the splines that touch it differ from the others, and so do their"
                                + " stencils. A run sums their integrals on the grid.");
        if (!plan.held().isEmpty()) {
            document.paragraph("Held exactly, each in place of the equation of one spline:");
            plan.held().forEach((jet, value) -> document.equation(printer.display(printer.symbol(jet), value)));
        }
        if (!plan.otherRows().isEmpty()) {
            document.paragraph("Imposed exactly, each as an equation in place of that of one spline:");
            plan.otherRows().forEach(row -> addCondition(row.balance()));
        }
        addConditions(
                "Upwinded. A run finds the waves that enter here on its initial data, and adds a boundary term, not shown"
                        + " below, that drives them toward these conditions. It leaves out any that they do not need:",
                plan.count().upwinded());
        addConditions("Left out, since no field needs them:", plan.spare());
        if (Principal.of(closure.pde()).stream().anyMatch(lead -> lead.order() > 1 && lead.order() % 2 == 1)) {
            document.paragraph("An odd order takes one condition fewer at the wall by which its shortest waves leave."
                    + " A run finds that wall from its numbers, and leaves out a condition too many there.");
        }
        if (!plan.given().isEmpty()) {
            document.paragraph("Met through the boundary terms of the integration by parts:");
            plan.given().forEach((jet, value) -> document.equation(printer.display(printer.symbol(jet), value)));
        }
        for (WeakForm form : closure.forms()) {
            String terms = IntStream.range(0, form.levels().size())
                    .filter(k -> !plan.boundaryTerm(form, k).isZero())
                    .mapToObj(k -> printer.notation()
                            .product(List.of(
                                    printer.notation().testFunction(k),
                                    printer.notation().bracketed(printer.inline(plan.boundaryTerm(form, k))))))
                    .collect(Collectors.joining(" + "));
            String name = form.equation().name();
            if (terms.isEmpty()) {
                document.paragraph((plan.count().upwinded().isEmpty() ? "No" : "No other")
                        + " boundary term enters the rate of " + name + ".");
            } else {
                document.paragraph(
                                "The rate of " + name + " gains this boundary term, taken at the wall and divided by "
                                        + words.symbol(Symbol.Own.H) + ":")
                        .equation(terms);
            }
        }
    }
}
