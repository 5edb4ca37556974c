package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.ReferenceOptions;
import org.holistic.internal.scheme.difference.CentredDifferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a closure is compared with: classical schemes, and the better closure that estimates its error. */
class RivalsTest {
    @TempDir
    Path folder;

    @Test
    void theClassicalFormsKeepWhatTheyShould() {
        Function<CentredDifferences.Form, JsonValue> drifts = form -> Case.of(folder, "u_t = -u_xxx - u*u_x")
                .initial("exp(sin(x))")
                .elements(12)
                .tolerance(1e-13)
                .alone()
                .classical(form)
                .run()
                .summary()
                .get("invariants", "classical", "u");
        assertThat(drifts.apply(CentredDifferences.Form.SKEW_SYMMETRIC)
                        .get("norm_drift")
                        .number())
                .isLessThan(1e-11);
        assertThat(drifts.apply(CentredDifferences.Form.CONSERVATIVE)
                        .get("mass_drift")
                        .number())
                .isLessThan(1e-13);
        assertThat(drifts.apply(CentredDifferences.Form.ADVECTIVE)
                        .get("norm_drift")
                        .number())
                .isGreaterThan(1e-7);
    }

    @Test
    void anEstimateSaysWhenItCannotBeTrusted() {
        Case problem = EquationClassesTest.breather(folder)
                .end(10)
                .reference(ReferenceOptions.Kind.NONE)
                .elements(51)
                .frames(3);
        assertThat(problem.run().verdict()).contains("Do not trust it");
        assertThat(problem.end(0.5).run().summary().get("estimate", "trusted").isTrue())
                .isTrue();
    }
}
