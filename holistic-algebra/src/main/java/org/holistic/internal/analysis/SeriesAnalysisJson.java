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
        Map<String, Object> json = Json.object(
                "format", Analysis.FORMAT,
                "operators", ClosureJson.byField(closure, part -> OperatorForm.of(part.rate())),
                "subgrid",
                        ClosureJson.byField(
                                closure,
                                part -> OperatorForm.of(closure.macroscale().writtenOut(closure.subgrid(part)))),
                "equivalent_pde", byField(analysis, equivalent -> TermJson.terms(equivalent.rate(), closure)),
                "consistency", byField(analysis, equivalent -> equivalent.consistencyJson(closure)));
        json.putAll(new SeriesStructure(closure).json());
        if (closure.geometry().medium().isPresent()) {
            Map<String, Object> coefficients = Json.object();
            analysis.effectiveCoefficients()
                    .forEach((name, value) -> coefficients.put(name, TermJson.terms(value, closure)));
            json.put(
                    "medium",
                    Json.object(
                            "exact",
                            closure.macroscale().exact(),
                            "tolerance",
                            closure.macroscale().exact() ? 0 : Homogenised.TOLERANCE,
                            "effective_coefficient",
                            coefficients,
                            "homogenised_pde",
                            byField(
                                    analysis,
                                    equivalent ->
                                            TermJson.terms(equivalent.equation().rate(), closure))));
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
        return Json.object(
                "field", spectrum.equation().name(),
                "gamma", values.gamma(),
                "theta", spectrum.theta(),
                "elements", spectrum.elements(),
                "real", values.isReal(),
                "unit", unit,
                "gap_in_units", values.gap(),
                "gap", unit * values.gap(),
                "slow_in_units", DispersionReport.parts(values.slow(), "re", "im"),
                "next_in_units", DispersionReport.parts(values.fast(), "re", "im"));
    }
}
