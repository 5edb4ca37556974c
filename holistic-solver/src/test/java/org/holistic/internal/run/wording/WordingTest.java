package org.holistic.internal.run.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.Instability;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.TermLimit;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.time.Breakdown;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Source SOURCE = new Source("heat.toml:3", "u = 0");

    /** A value for each type that a finding holds. */
    private static final Map<Class<?>, Object> SAMPLES = Map.ofEntries(
            Map.entry(String.class, "u_xx"),
            Map.entry(int.class, 37),
            Map.entry(double.class, 0.625),
            Map.entry(boolean.class, true),
            Map.entry(Optional.class, Optional.empty()),
            Map.entry(OptionalDouble.class, OptionalDouble.of(0.625)),
            Map.entry(Rational.class, Rational.HALF),
            Map.entry(Side.class, Side.LEFT),
            Map.entry(Axis.class, Axis.Y),
            Map.entry(List.class, List.of(0.625)),
            Map.entry(Finding.class, new Finding.SlopeExpanded()),
            Map.entry(InputException.class, new InputException("it has a jump")),
            Map.entry(Source.class, SOURCE),
            Map.entry(Shape.class, Shape.line(8)),
            Map.entry(Finding.Imbalance.class, new Finding.Imbalance("u", 0, 1, 1)),
            Map.entry(Instability.class, new Instability.FedZigzag()),
            Map.entry(Breakdown.class, Breakdown.overBudget(1)),
            Map.entry(
                    WallCondition.class,
                    new WallCondition(SOURCE, Side.LEFT, new Symbol.Field("u", Symbol.Kind.REAL, 0), Polynomial.ZERO)));

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type)
                : Arrays.stream(type.getPermittedSubclasses()).flatMap(WordingTest::records);
    }

    /** Java 17 cannot check that a chain of instanceof tests covers a sealed type, so this does. */
    @Test
    void everyFindingHasWordsOfItsOwnThatShowItsNumbers() throws ReflectiveOperationException {
        List<String> sentences = new ArrayList<>();
        for (Class<?> kind : records(Finding.class).toList()) {
            Class<?>[] types = Arrays.stream(kind.getRecordComponents())
                    .map(component -> component.getType())
                    .toArray(Class<?>[]::new);
            List<Object> values = Arrays.stream(types).map(SAMPLES::get).toList();
            Finding finding = (Finding) kind.getConstructor(types).newInstance(values.toArray());
            String words = Wording.of(finding);
            assertThat(words).as(kind.getSimpleName()).contains(" ").doesNotContain("null", "Optional");
            values.stream()
                    .filter(value -> value instanceof Integer || value instanceof Double)
                    .forEach(number -> assertThat(words)
                            .contains(number instanceof Double real ? Numbers.brief(real) : number.toString()));
            if (finding.castsDoubt() && !(finding instanceof Finding.Fatal)) {
                assertThat(Wording.remark(finding).advice())
                        .as("what to do about: " + words)
                        .isNotEmpty();
            }
            sentences.add(words);
        }
        assertThat(sentences).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void aTermLimitGainsTheKeyThatLiftsIt() {
        assertThatThrownBy(() -> new TermLimit(10).check(11)).isInstanceOfSatisfying(InputException.class, refusal -> {
            assertThat(refusal.getMessage()).doesNotContain("closure.");
            assertThat(Wording.of(refusal)).contains("10 terms", "raise closure.max_terms");
        });
    }

    @Test
    void onlyAWarningOnTheMainClosureThatCallsForActionCastsDoubt() {
        Finding abrupt = new Finding.AbruptWidths(1);
        assertThat(Stream.of(
                                abrupt,
                                new Finding.AlongAxis(Axis.X, new Finding.StepSpansEvent(1, 2, 0.5)),
                                new Finding.OfCompared("overlap", abrupt),
                                new Finding.StepReplaced(1, 0.5))
                        .map(Finding::castsDoubt))
                .containsExactly(true, true, false, false);
    }
}
