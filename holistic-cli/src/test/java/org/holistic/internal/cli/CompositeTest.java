package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of composites, and what the commands refuse of one. */
class CompositeTest {
    private static final String[] SKEW = {
        "parameters.p=1",
        "medium.period=p",
        "medium.kappa=1 + 3*(x < p/2)*(y < p/2) + 3*(abs(x/p - 0.5) < 0.25)*(abs(y/p - 0.5) < 0.25)",
        "medium.C=1 + (x < p/4)"
    };

    @TempDir
    Path folder;

    private Job skew(String equation) {
        return Job.example(folder, equation)
                .set(SKEW)
                .set("domain.to=[8, 8]", "domain.elements=8", "time.frames=2", "reference.classical=none");
    }

    @Test
    void aPulseKeepsTheDispersionThatTheEffectiveTensorMisses() {
        Results results =
                Job.example(folder, "composite-wave").set("time.frames=2").run();
        assertThat(results.error()).isLessThan(1e-2);
        assertThat(results.error("classical")).isCloseTo(0.13, within(0.01));
    }

    @Test
    void analyseGivesTheTensorOfAPicture() {
        JsonValue medium = Job.example(folder, "composite-heat")
                .with("--format", "json", "--out", folder.resolve("plots").toString())
                .invoke("analyse")
                .json()
                .get("medium");
        double mortar = 11.0 / 32;
        assertThat(medium.get("voigt").number()).isCloseTo(1 - 0.8 * mortar, within(1e-12));
        assertThat(medium.get("capacity").number()).isCloseTo(1 - 0.4 * mortar, within(1e-12));
        List<JsonValue> rows = medium.get("effective_tensor").items();
        // Heat runs more easily along the courses than across them.
        assertThat(rows.get(1).items().get(1).number())
                .isStrictlyBetween(
                        1 / (1 + 4 * mortar), rows.get(0).items().get(0).number());
        assertThat(folder.resolve("plots/correctors.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            equation=u_t = div(kappa*u*grad(u))        | C and kappa depend on the medium alone
            equation=u_t = kappa*lap(u)                | C and kappa depend on the medium alone
            equation=u_t = div(kappa*grad(u)) - u_x    | no derivative in x or y
            equation=u_t = lap(u)                      | names none of the medium's coefficients
            medium.kappa=x - 0.5                       | must be above 0
            medium.period=3                            | must hold a whole number
            closure.order=1                            | a degree from 2
            domain.left=u = 0                          | domain.right: u needs one condition
            """)
    void whatIsNotCoveredIsRefused(String override, String cause) {
        assertThat(skew("u_t = div(kappa*grad(u))")
                        .set("initial=1", "time.end=1", override)
                        .refusal())
                .contains(cause);
    }
}
