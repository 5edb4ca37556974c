package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.holistic.internal.print.JsonValue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each problem file in {@code closures} gives exactly the closure that a separate implementation found. */
class ExpectedClosuresTest {
    private static final Path FOLDER = Path.of("src/test/resources/closures");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void matchesTermByTerm(String name) throws IOException {
        JsonValue derived = Invocation.of("derive", FOLDER.resolve(name).toString(), "--format", "json")
                .json();
        JsonValue expected = JsonValue.parse(Files.readString(FOLDER.resolve(name.replace(".toml", ".json"))), name);
        assertThat(derived.get("rates").members().keySet())
                .isEqualTo(expected.get("rates").members().keySet());
        expected.get("rates")
                .members()
                .forEach((field, terms) -> assertThat(terms(derived.get("rates", field)))
                        .containsExactlyInAnyOrderElementsOf(terms(terms)));
    }

    /** The terms, with their factors in no order. */
    private static List<Map<String, Object>> terms(JsonValue rate) {
        return rate.items().stream()
                .map(term -> {
                    Map<String, Object> plain = new HashMap<>();
                    term.members()
                            .forEach((key, member) -> plain.put(
                                    key,
                                    member.value() instanceof List<?> factors ? Set.copyOf(factors) : member.value()));
                    return plain;
                })
                .toList();
    }
}
