package org.holistic.internal.print;

import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Face;
import org.holistic.internal.scheme.PlaneScheme;
import org.holistic.internal.scheme.rectangle.FacePlan;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.scheme.rectangle.SplitForm;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A closure in the plane for a person to read. */
public final class PlaneText {
    private final ProductStencils products;
    private final Document document;
    private final Notation notation;
    private final Printer words;

    private PlaneText(PlaneClosure.Products closure, Document document) {
        this.document = document;
        products = new ProductStencils(closure);
        notation = document.grid().notation();
        words = new Printer(Notation.text(ProductStencils.onALine(closure)), true);
    }

    public static String of(PlaneClosure closure, boolean latex, boolean withSubgrid) {
        Document document = new Document(ProductStencils.onALine(closure), latex)
                .pde(closure.equations().pde());
        if (closure instanceof PlaneClosure.Series series) {
            document.paragraph(
                    "The terms along each axis are closed as in one dimension. The rate of an element is the sum of"
                            + " the rates below, each taken along the line of elements through it. Terms that belong to neither axis"
                            + " count in the first rate alone. Along either axis, j numbers the elements, and their widths and centres are those along it.");
            StringBuilder text = new StringBuilder(document.toString());
            series.axes().forEach((axis, own) -> text.append('\n').append(alongAxis(axis, own, latex, withSubgrid)));
            return text.toString();
        }
        new PlaneText((PlaneClosure.Products) closure, document).addAll(withSubgrid);
        return document.toString();
    }

    private static String alongAxis(Axis axis, SeriesClosure closure, boolean latex, boolean withSubgrid) {
        Document document = new Document(closure, latex).heading("Along " + axis.spelling());
        closure.pde()
                .equations()
                .forEach(equation -> document.equation(
                        document.change(equation) + " = " + document.continuum().inline(equation.rate())));
        return ClosureText.ofSeries(
                document, closure, withSubgrid, side -> Face.of(axis, side).spelling());
    }

    private String word(String own) {
        return words.notation().own(own);
    }

    private void addAll(boolean withSubgrid) {
        Coupling coupling = products.closure().coupling();
        document.paragraph(
                "Smooth closure of order " + coupling.order() + " (width " + coupling.width() + " along each axis)."
                        + " This is a Galerkin method, not the paper's. Each field is a sum of coefficients times products "
                        + word("B")
                        + " of a B-spline of degree " + coupling.order() + " in x and one in y.");
        document.paragraph(
                "These stencils act on a line of coefficients along either axis, with " + word("H") + " the width of an"
                        + " element along it. " + word("S_0") + " is the mass, and the others stand for derivatives:");
        products.stencils().forEach((order, stencil) -> addStencil(notation.own("S_" + order), stencil));
        document.paragraph("A stencil that is marked (x) acts along x, and one marked (y) along y. Multiplied by "
                + word("B") + ", integrated and divided by an element's area " + word("A") + ", the equations read:");
        products.forms().forEach(this::addEquation);
        if (products.forms().stream()
                .anyMatch(form -> !ProductStencils.nonzero(form.rest().terms()).isEmpty())) {
            document.paragraph("A run takes the integrals by a Gauss rule of "
                    + PlaneGalerkin.gaussPoints(coupling.order()) + " points along each axis of an element.");
        }
        document.paragraph("A run reports the "
                + coupling.amplitude().phrase()
                + " each element, which is this stencil applied along both axes:");
        addStencil(notation.own(coupling.amplitude().spelling()), products.amplitude());
        if (withSubgrid) {
            document.paragraph(
                    "So is the field inside an element, with " + word("xi") + " from -1/2 to 1/2 along each:");
            addStencil(notation.own("inside"), products.subgrid());
        }
        FacePlan.all(products.closure().equations()).forEach(this::addWall);
    }

    private void addStencil(String name, Polynomial stencil) {
        document.equation(document.grid()
                .display(notation.indexed("(" + name + " " + notation.gridName(products.field()) + ")", 0), stencil));
    }

    /** The stencils of a derivative, applied to the coefficients of a field or of one of its time derivatives. */
    private String product(Symbol.Jet jet) {
        Symbol.Field field = jet.field();
        String name = notation.gridName(field);
        String rate = field.timeOrder() == 0
                ? name
                : (name.contains("_") ? "(" + name + ")" : name) + "_"
                        + notation.subscript("t".repeat(field.timeOrder()));
        return notation.own("S_" + jet.order()) + "(x) " + notation.own("S_" + jet.yOrder()) + "(y) "
                + (field.kind() == Symbol.Kind.CONJUGATE ? notation.name("conj") + "(" + rate + ")" : rate);
    }

    private void addEquation(SplitForm form) {
        List<List<String>> lines = new ArrayList<>();
        for (Symbol.Jet jet : Jets.in(form.linear())) {
            Polynomial scale = Calculus.derivative(form.linear(), jet);
            boolean negative = scale.size() == 1 && scale.coefficient(0).signum() < 0;
            String size = document.continuum().inline(negative ? scale.negate() : scale);
            String term = size.equals("1")
                    ? product(jet)
                    : notation.product(List.of(scale.size() > 1 ? notation.bracketed(size) : size, product(jet)));
            lines.add(List.of((negative ? "- " : lines.isEmpty() ? "" : "+ ") + term));
        }
        addIntegrals(lines, ProductStencils.nonzero(form.rest().terms()), "x", "y");
        document.equation(
                document.grid().displayLines(product(form.rest().equation().unknown()), lines));
    }

    private void addIntegrals(List<List<String>> lines, List<PlaneScheme.Term> terms, String... axes) {
        for (PlaneScheme.Term term : terms) {
            String derivative = "x".repeat(term.xOrder()) + "y".repeat(term.yOrder());
            String test = notation.own("B") + (derivative.isEmpty() ? "" : "_" + notation.subscript(derivative));
            String integrand = notation.product(
                    List.of(test, notation.bracketed(document.continuum().inline(term.value()))));
            lines.add(List.of((lines.isEmpty() ? "" : "+ ") + notation.integral(integrand, List.of(axes), "A")));
        }
    }

    private void addWall(FacePlan plan) {
        Face face = plan.face();
        Printer printer = document.continuum();
        document.heading("The " + face.spelling() + " wall")
                .paragraph(
                        "The knots repeat at the wall, so the stencils across it differ near it. A run sums their integrals on the grid.");
        for (Equation equation : products.closure().equations().pde().equations()) {
            plan.held(equation.field())
                    .forEach((order, value) -> document.paragraph(
                                    "Held, in place of the equations of one line of splines:")
                            .equation(printer.display(
                                    printer.inline(PlanePde.turned(face.axis(), Polynomial.of(equation.jet(order)))),
                                    value)));
            List<List<String>> lines = new ArrayList<>();
            addIntegrals(
                    lines,
                    ProductStencils.boundaryTerms(plan, equation),
                    face.axis().other().spelling());
            if (lines.isEmpty()) {
                document.paragraph("No boundary term enters the rate of " + equation.name() + ".");
            } else {
                document.paragraph("The rate of " + equation.name() + " gains this integral along the wall:")
                        .equation(notation.display(notation.own("gain"), lines));
            }
        }
    }
}
