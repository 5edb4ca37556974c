package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holistic.internal.run.store.Disk;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code derive} gives the rates that the first release gave. */
class ReleasedRatesTest {
    static List<Released.Entry> derivations() {
        return Released.entries("rates.txt");
    }

    @ParameterizedTest
    @MethodSource("derivations")
    void theRatesAreUnchanged(Released.Entry derivation, @TempDir Path folder) {
        assertThat(derivation.lines()).as(derivation.heading()).containsExactly(digest(derivation.invoke(folder)));
    }

    static String digest(Invocation derive) {
        return Disk.digest(canonical(derive.json().get("rates").value()).getBytes(StandardCharsets.UTF_8));
    }

    /** Sorts keys, terms and factors, since their order does not change a rate. */
    private static String canonical(Object json) {
        if (json instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .map(member -> member.getKey() + ":" + canonical(member.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (json instanceof List<?> items) {
            return items.stream().map(ReleasedRatesTest::canonical).sorted().collect(Collectors.joining(",", "[", "]"));
        }
        return json.toString();
    }
}
