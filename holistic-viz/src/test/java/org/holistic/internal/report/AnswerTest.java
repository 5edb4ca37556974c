package org.holistic.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.diagnose.Finding;
import org.holistic.internal.run.wording.Remark;
import org.holistic.internal.run.wording.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
    private static final String ACCURATE = "'errors': {'holistic': {'time': 2, 'relative_l2': 0.00123}}";

    private static Answer answer(String entries, String... warnings) {
        return Answer.of(JsonValue.parse(
                "{" + entries.replace('\'', '"') + ", \"warnings\": " + Json.write(List.of(warnings)) + "}", "test"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FULL    | by 0.123%.        | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.00123}}
            FULL    | 25 parts in a million | 'estimate': {'relative_l2': 2.5e-5, 'from': 'a finer grid', 'doubt': ''}
            PARTIAL | at 0.1%           | 'estimate': {'relative_l2': 1e-3, 'from': 'a finer grid', 'doubt': 'it is blind'}
            PARTIAL | unknown           | 'estimate': {'relative_l2': null, 'from': 'a finer grid', 'doubt': 'it failed'}
            PARTIAL | unknown           | 'errors': {'holistic': {'time': 0, 'relative_l2': 0}}
            PARTIAL | by 5%             | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.05}}
            PARTIAL | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3, 'worst_relative_l2': 0.3}}
            PARTIAL | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}, 'reference': {'relative_l2': 0.2}}
            PARTIAL | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}}, 'grid_search': {'met': false}
            NONE    | by 40%            | 'errors': {'holistic': {'time': 2, 'relative_l2': 0.4}}
            NONE    | more than 1000%   | 'errors': {'holistic': {'time': 2, 'relative_l2': null}}
            NONE    | unknown           | 'schemes': {'holistic': {'breaks_down_at': 1}}
            NONE    | by 0.1%           | 'errors': {'holistic': {'time': 2, 'relative_l2': 1e-3}}, 'unresolved_front': {}
            """)
    void trustFollowsTheEvidence(Answer.Trust trust, String error, String entries) {
        Answer answer = answer(entries);
        assertThat(answer.trust()).isEqualTo(trust);
        assertThat(answer.error()).contains(error);
        if (trust == Answer.Trust.PARTIAL) {
            assertThat(answer.reason().orElseThrow().advice()).isNotEmpty();
        }
    }

    @Test
    void aWarningLowersTrustOnlyIfItCallsForAction() {
        assertThat(answer(ACCURATE, Wording.of(new Finding.StepReplaced(1, 0.5)))
                        .trust())
                .isEqualTo(Answer.Trust.FULL);
        assertThat(answer(ACCURATE, Wording.of(new Finding.SubgridSwings(true))).trust())
                .isEqualTo(Answer.Trust.PARTIAL);
    }

    @Test
    void aWarningThatTheAnswerHoldsIsNotRepeated() {
        Answer answer = answer(
                ACCURATE + ", 'shortfall': 'Beware: it swings. Take more.'", "it swings. Take more.", "it is late.");
        assertThat(answer.warnings()).containsExactly(new Remark("it is late.", ""));
    }
}
