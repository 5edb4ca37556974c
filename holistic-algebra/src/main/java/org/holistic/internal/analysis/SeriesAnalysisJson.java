package org.holistic.internal.analysis;

import java.util.Map;
import java.util.function.Function;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.homogenisation.Homogenised;
import org.holistic.internal.print.ClosureJson;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.TermJson;

/** An analysis for a program to read. Polynomials are lists of terms, as in a closure's JSON. */
final class SeriesAnalysisJson {

    private SeriesAnalysisJson() {}

    static Map<String, Object> of(SeriesAnalysis analysis) {
        SeriesClosure closure = analysis.closure();
        Map<String, Object> json = Json.object("format", Analysis.FORMAT)
                .with("operators", ClosureJson.byField(closure, part -> OperatorForm.of(part.rate())))
                .with(
                        "subgrid",
                        ClosureJson.byField(
                                closure,
                                part -> OperatorForm.of(closure.macroscale().writtenOut(closure.subgrid(part)))))
                .with("equivalent_pde", byField(analysis, equivalent -> TermJson.terms(equivalent.rate(), closure)))
                .with("consistency", byField(analysis, equivalent -> equivalent.consistencyJson(closure)));
        json.putAll(new SeriesStructure(closure).json());
        if (closure.geometry().medium().isPresent()) {
            Map<String, Object> coefficients = Json.object();
            analysis.effectiveCoefficients()
                    .forEach((name, value) -> coefficients.put(name, TermJson.terms(value, closure)));
            boolean exact = closure.macroscale().exact();
            Map<String, Object> medium = Json.object("exact", exact)
                    .with("tolerance", exact ? 0 : Homogenised.TOLERANCE)
                    .with("effective_coefficient", coefficients)
                    .with(
                            "homogenised_pde",
                            byField(
                                    analysis,
                                    own -> TermJson.terms(own.equation().rate(), closure)));
            json.put("medium", medium);
        }
        analysis.dispersion().ifPresent(dispersion -> json.put("dispersion", DispersionReport.json(dispersion)));
        json.put(
                "spectra",
                analysis.spectra().stream().map(SeriesAnalysisJson::spectrum).toList());
        json.put("notes", analysis.notes());
        return json;
    }

    private static Map<String, Object> byField(SeriesAnalysis analysis, Function<EquivalentPde, Object> value) {
        return Json.keyed(
                analysis.equivalents(), equivalent -> equivalent.equation().name(), value);
    }

    private static Map<String, Object> spectrum(SeriesAnalysis.Spectrum spectrum) {
        ElementSpectrum values = spectrum.values();
        double unit = spectrum.unitSize();
        return Json.object("field", spectrum.equation().name())
                .with("gamma", values.gamma())
                .with("theta", spectrum.theta())
                .with("elements", spectrum.elements())
                .with("real", values.isReal())
                .with("unit", unit)
                .with("gap_in_units", values.gap())
                .with("gap", unit * values.gap())
                .with("slow_in_units", DispersionReport.parts(values.slow(), "re", "im"))
                .with("next_in_units", DispersionReport.parts(values.fast(), "re", "im"));
    }
}
