package org.holistic.internal.symbolic.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import org.holistic.internal.symbolic.polynomial.Smooth;

/** The functions that equations and formulas may call, by name. */
public final class Functions {
    /** Functions of real numbers with a jump, or that only formulas may use. */
    static final Map<String, DoubleUnaryOperator> OF_ONE_REAL = Map.of(
            "sign", Math::signum,
            "floor", Math::floor,
            "erf", Erf::erf,
            "erfc", Erf::erfc,
            "step", x -> (1 + Math.signum(x)) / 2,
            "heaviside", x -> (1 + Math.signum(x)) / 2);

    static final Map<String, DoubleBinaryOperator> OF_TWO_REALS =
            Map.of("min", Math::min, "max", Math::max, "mod", (a, b) -> a - b * Math.floor(a / b));

    private static final Set<String> ALGEBRAIC = Set.of("sqrt", "abs", "conj", "re", "im");
    private static final Map<String, String> ALIASES = Map.of(
            "ln", "log",
            "real", "re",
            "imag", "im",
            "conjugate", "conj",
            "arcsin", "asin",
            "arccos", "acos",
            "arctan", "atan");

    private Functions() {}

    /** The function's standard name, such as log for ln. An unknown name or a wrong argument count is an error. */
    public static String resolve(Expression.Application call, Source source) {
        String name = call.name().toLowerCase(Locale.ROOT);
        name = ALIASES.getOrDefault(name, name);
        if (!names().contains(name)) {
            String suggestion = Spelling.suggestion(call.name(), names());
            throw source.error(
                    call.position(),
                    "unknown function '" + call.name() + "'"
                            + (suggestion.isEmpty() ? "; for a product write " + call.name() + "*(...)" : suggestion));
        }
        int arity = OF_TWO_REALS.containsKey(name) ? 2 : 1;
        if (call.arguments().size() != arity) {
            throw source.error(call.position(), name + " takes " + (arity == 1 ? "one argument" : "two arguments"));
        }
        return name;
    }

    public static Optional<Smooth.Elementary> elementary(String name) {
        return Arrays.stream(Smooth.Elementary.values())
                .filter(function -> function != Smooth.GROUP
                        && function.isSmooth()
                        && function.spelling().equals(name))
                .findFirst();
    }

    public static Set<String> names() {
        Set<String> names = new TreeSet<>(ALGEBRAIC);
        names.addAll(OF_ONE_REAL.keySet());
        names.addAll(OF_TWO_REALS.keySet());
        Arrays.stream(Smooth.Elementary.values())
                .filter(function -> function != Smooth.GROUP && function.isSmooth())
                .forEach(function -> names.add(function.spelling()));
        return names;
    }
}
