package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.wording.Remark;
import org.holistic.internal.run.wording.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summaries of earlier releases hold no assessment. They get one from the same weighing as a new run. */
class OldSummaryTest {
    private static final String ACCURATE = "'errors': {'holistic': {'time': 2, 'relative_l2': 0.00123}}";

    private static Assessment answer(String entries, String... warnings) {
        return Assessment.in(Summary.upgraded(JsonValue.parse(
                "{" + entries.replace('\'', '"') + ", \"warnings\": " + Json.write(List.of(warnings)) + "}", "test")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TRUST    | by 0.123% of its size.        | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.00123}}
            TRUST    | 25 parts in a million | 'estimate': {'relative_l2': 2.5e-5, 'from': 'a finer grid', 'doubt': ''}
            TAKE_CARE | at 0.1%           | 'estimate': {'relative_l2': 1e-3, 'from': 'a finer grid', 'doubt': 'it is blind'}
            TAKE_CARE | unknown           | 'estimate': {'relative_l2': null, 'from': 'a finer grid', 'doubt': 'it failed'}
            TAKE_CARE | unknown           | 'errors': {'holistic': {'time': 0, 'relative_l2': 0}}
            TAKE_CARE | by 5%             | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.05}}
            TAKE_CARE | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3, 'worst_relative_l2': 0.3}}
            TAKE_CARE | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}, 'reference': {'relative_l2': 0.2}}
            TAKE_CARE | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}}, 'grid_search': {'met': false, 'tolerance': 1e-4}
            DO_NOT_TRUST    | by 40%            | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.4}}
            DO_NOT_TRUST    | more than 1000%   | 'errors': {'holistic': {'time': 2, 'relative_l2': null}}
            DO_NOT_TRUST    | unknown           | 'schemes': {'holistic': {'breaks_down_at': 1}}
            DO_NOT_TRUST    | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}}, 'unresolved_front': {}
            """)
    void trustFollowsTheEvidence(Assessment.Level trust, String error, String entries) {
        Assessment answer = answer(entries);
        assertThat(answer.level()).isEqualTo(trust);
        assertThat(answer.error()).contains(error);
        if (trust == Assessment.Level.TAKE_CARE) {
            assertThat(answer.reasons().get(0).remark().advice()).isNotEmpty();
        }
    }

    @Test
    void aWarningLowersTrustOnlyIfItCallsForAction() {
        assertThat(answer(ACCURATE, Wording.of(new Finding.StepReplaced(1, 0.5)))
                        .level())
                .isEqualTo(Assessment.Level.TRUST);
        assertThat(answer(ACCURATE, Wording.of(new Finding.SubgridSwings(true))).level())
                .isEqualTo(Assessment.Level.TAKE_CARE);
    }

    @Test
    void aWarningThatTheShortfallHoldsIsNotRepeated() {
        Assessment answer = answer(
                ACCURATE + ", 'unresolved_front': {}, 'shortfall': 'Beware: it swings. Take more.'",
                "it swings. Take more.",
                "time.step is 0.5. Settled modes grow. Set time.step. If not, wait.");
        assertThat(answer.reasons())
                .extracting(Assessment.Reason::remark)
                .containsExactly(
                        new Remark("Beware: it swings.", "Take more."),
                        new Remark("time.step is 0.5. Settled modes grow.", "Set time.step. If not, wait."));
    }
}
