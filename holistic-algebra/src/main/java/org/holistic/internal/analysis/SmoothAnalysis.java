package org.holistic.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothStencils;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.SmoothJson;
import org.holistic.internal.print.TermJson;
import org.holistic.internal.scheme.galerkin.TestedTerms;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WeakForm;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * All that is known of a smooth closure on equal elements without running it.
 *
 * @param equivalents for each field that has one
 * @param notes what was assumed, and what was left out
 */
record SmoothAnalysis(
        SmoothClosure closure,
        List<SmoothStencils> stencils,
        List<SmoothEquivalent> equivalents,
        Optional<Dispersion> dispersion,
        List<String> notes)
        implements Analysis {
    /** Products of differences take long to multiply out in a stencil with more terms than this. */
    private static final int MOST_TERMS_IN_OPERATORS = 500;

    static SmoothAnalysis of(SmoothClosure whole, Givens givens) {
        Analysis.checkCovers(whole.pde());
        List<String> notes = new ArrayList<>(givens.notes());
        SmoothClosure closure = withoutDefinitions(whole, notes);
        if (closure.followsLayers()) {
            notes.add(
                    "These splines follow the layers, so they have no exact stencils, equivalent PDE or dispersion curve."
                            + " 'holistic converge' measures the order.");
            notes.add(
                    "The adjoint, the mass and the norm are weighted as the time derivative is in the mass integral.");
            return new SmoothAnalysis(closure, SmoothStencils.of(closure), List.of(), Optional.empty(), notes);
        }
        Optional<Dispersion> dispersion =
                givens.constants().flatMap(constants -> Dispersion.of(closure, constants, givens.state()));
        notes.addAll(givens.notesOn(dispersion, closure));
        List<SmoothEquivalent> equivalents = new ArrayList<>();
        for (WeakForm form : closure.forms()) {
            String name = form.equation().name();
            Optional<SmoothEquivalent> equivalent = SmoothEquivalent.of(closure, form);
            equivalent.ifPresent(equivalents::add);
            if (equivalent.isEmpty()) {
                notes.add("No equivalent PDE is given for " + name
                        + ". That needs a linear term in an x-derivative, and a mass, with constant coefficients.");
            } else if (!equivalent.get().whole()) {
                notes.add("The equivalent PDE of " + name
                        + " and its order are those of the linear terms with constant coefficients alone."
                        + " 'holistic converge' measures the order of the whole closure.");
            }
            if (!SmoothStencils.strongForm(SmoothStencils.massIntegrands(closure.pde(), form))
                    .equals(Polynomial.of(form.equation().unknown()))) {
                notes.add("The adjoint, the mass and the norm of " + name
                        + " are weighted as its time derivative is in the mass stencil.");
            }
        }
        return new SmoothAnalysis(closure, SmoothStencils.of(closure), equivalents, dispersion, notes);
    }

    /** The other equations hold a defined field in full, so it has no part in the dynamics. */
    private static SmoothClosure withoutDefinitions(SmoothClosure closure, List<String> notes) {
        List<Equation> evolving = new ArrayList<>();
        for (Equation equation : closure.pde().equations()) {
            if (equation.isConstraint()) {
                notes.add(equation.name() + " is replaced by its definition, "
                        + equation.source().text().strip() + ".");
            } else {
                evolving.add(equation);
            }
        }
        return evolving.size() == closure.forms().size()
                ? closure
                : closure.coupling().derive(new Pde(evolving), closure.geometry(), Progress.NONE);
    }

    SmoothStructure structure() {
        return new SmoothStructure(closure, stencils);
    }

    /** A stencil in centred operators. The nonlinear terms of a long one keep their offsets. */
    static Polynomial inOperators(Polynomial stencil) {
        Polynomial chosen = stencil.filter(monomial ->
                stencil.size() <= MOST_TERMS_IN_OPERATORS || monomial.degree(Symbol.Field.class::isInstance) <= 1);
        return OperatorForm.of(chosen).plus(stencil.minus(chosen));
    }

    @Override
    public String text(boolean latex) {
        return SmoothAnalysisText.of(this, latex);
    }

    @Override
    public Map<String, Object> json() {
        Map<String, Object> series = Json.object();
        Map<String, Object> consistency = Json.object();
        for (SmoothEquivalent equivalent : equivalents) {
            EquivalentPde pde = equivalent.series();
            series.put(pde.equation().name(), TermJson.terms(pde.rate(), closure));
            Map<String, Object> order = pde.consistencyJson(closure);
            order.put("linear_part_only", !equivalent.whole());
            consistency.put(pde.equation().name(), order);
        }
        Function<TestedTerms, Object> terms = tested -> TermJson.terms(inOperators(tested.stencil()), closure);
        Map<String, Object> json = Json.object("format", FORMAT)
                .with("mass", SmoothJson.byField(stencils, part -> terms.apply(part.mass())))
                .with("operators", SmoothJson.byField(stencils, part -> terms.apply(part.rate())));
        json.putAll(SmoothJson.integrals(closure, stencils));
        json.put("subgrid", closure.followsLayers() ? Map.of() : SmoothJson.inside(closure, OperatorForm::of));
        json.putAll(Json.object("equivalent_pde", series).with("consistency", consistency));
        json.putAll(structure().json());
        dispersion.ifPresent(curves -> json.put("dispersion", DispersionReport.json(curves)));
        json.putAll(Json.object("spectra", List.of()).with("notes", notes));
        return json;
    }
}
