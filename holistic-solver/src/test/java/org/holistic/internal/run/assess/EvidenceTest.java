package org.holistic.internal.run.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    private static Assessment assess(double error, double referenceError, Optional<Evidence.Search> search) {
        return new Evidence(
                        List.of(),
                        Optional.of(new Evidence.FinalError(2, error, error, 1, Optional.empty(), "variation")),
                        referenceError,
                        search,
                        Evidence.Remedy.MORE_ELEMENTS,
                        List.of())
                .assessment();
    }

    @ParameterizedTest
    @CsvSource({
        "1e-4, 1e-6, TRUST, , false",
        "1e-8, 1e-7, TRUST, , false",
        "2e-4, 2e-3, TAKE_CARE, UNCERTAIN_REFERENCE, false",
        "0.015, 0.001, TAKE_CARE, LARGE_ERROR, true",
        "0.015, 0.009, TAKE_CARE, UNCERTAIN_REFERENCE, false",
        "0.4, 0.001, DO_NOT_TRUST, LOST, true",
        "0.4, 0.3, DO_NOT_TRUST, LOST, false",
        "NaN, 0, DO_NOT_TRUST, LOST, true"
    })
    void theGridIsBlamedOnlyWhereTheReferenceCanTell(
            double error,
            double referenceError,
            Assessment.Level level,
            Assessment.@Nullable Cause cause,
            boolean blamed) {
        Assessment assessment = assess(error, referenceError, Optional.empty());
        assertThat(assessment.level()).isEqualTo(level);
        assertThat(assessment.reasons())
                .extracting(Assessment.Reason::cause)
                .isEqualTo(Stream.ofNullable(cause).toList());
        assertThat(assessment.text().contains("grid is too coarse")).isEqualTo(blamed);
        assertThat(assessment.reasons())
                .allSatisfy(reason -> assertThat(reason.remark().advice()).isNotEmpty());
    }

    @Test
    void aReferenceThatContradictsTheSearchIsBelieved() {
        assertThat(assess(5e-3, 1e-5, Optional.of(new Evidence.Search(1e-3, true)))
                        .reasons())
                .extracting(Assessment.Reason::cause)
                .containsExactly(Assessment.Cause.TOLERANCE_MISSED);
    }

    @Test
    void itIsReadBackAsItWasStored() {
        Assessment assessment = assess(0.015, 0.009, Optional.empty());
        assertThat(Assessment.in(JsonValue.parse(Json.write(Map.of("assessment", assessment.json())), "test")))
                .isEqualTo(assessment);
    }
}
