package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Parser;

/** Evaluates the {@code [parameters]} table, whose values may be formulas in one another. */
final class ParameterReader {
    private final Map<String, Setting> settings;
    private final Map<String, Double> values = new TreeMap<>();
    private final Set<String> started = new HashSet<>();

    private ParameterReader(Map<String, Setting> settings) {
        this.settings = settings;
    }

    static Map<String, Double> read(Settings settings) {
        Map<String, Setting> numbers = settings.table("parameters");
        numbers.keySet().removeIf(key -> key.contains("."));
        ParameterReader reader = new ParameterReader(numbers);
        reader.settings.forEach(reader::evaluate);
        return Collections.unmodifiableMap(reader.values);
    }

    private void evaluate(String name, Setting setting) {
        if (values.containsKey(name)) {
            return;

        } else if (!started.add(name)) {
            throw setting.error("is defined in terms of itself");
        }
        for (Expression part :
                Parser.expression(setting.source(), settings.keySet()).parts().toList()) {
            if (part instanceof Expression.Name used && settings.containsKey(used.name())) {
                evaluate(used.name(), requireNonNull(settings.get(used.name())));
            }
        }
        values.put(name, setting.number(values));
    }
}
