package org.holistic.internal.symbolic.pde;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.internal.symbolic.syntax.Expression;
import org.holistic.internal.symbolic.syntax.Functions;

/**
 * Which names in some typed equations are fields.
 *
 * @param constrained for each equation with no time derivative, by its number, the field that it decides
 */
record FieldNames(Set<String> all, Map<Integer, String> constrained) {
    private static final Set<String> RESERVED = Set.of("x", "t", "pi", "i", "e");

    static FieldNames of(List<Expression.Equality> equations, PdeReader.Declared declared) {
        Set<String> all = new TreeSet<>();
        List<Integer> timeless = new ArrayList<>();
        for (int k = 0; k < equations.size(); k++) {
            Set<String> own = timed(equations.get(k), declared);
            all.addAll(own);
            if (own.isEmpty()) {
                timeless.add(k);
            }
        }
        if (all.isEmpty()) {
            throw equations
                    .get(0)
                    .source()
                    .error("no time derivative of a field; an equation needs one, as in u_t = u_xx");
        }
        Set<String> alone =
                timeless.stream().flatMap(k -> alone(equations.get(k))).collect(Collectors.toSet());
        Map<Integer, String> constrained = new TreeMap<>();
        // Those with the fewest names to choose from choose first.
        timeless.sort(Comparator.comparingLong(
                k -> open(parts(equations.get(k)), all, declared).count()));
        for (int k : timeless) {
            Expression.Equality equality = equations.get(k);
            String name = decided(equality, all, alone, declared);
            // Where m = u - u_xx and m_t is given, data for u alone make m the one that is defined.
            String defined = alone(equality)
                    .filter(other -> all.contains(other)
                            && !constrained.containsValue(other)
                            && !declared.hasData(other)
                            && declared.hasData(name))
                    .findFirst()
                    .orElse(name);
            all.add(name);
            constrained.put(k, defined);
        }
        return new FieldNames(all, constrained);
    }

    private static Stream<Expression> parts(Expression.Equality equality) {
        return Stream.concat(equality.left().parts(), equality.right().parts());
    }

    /** The names that make up a whole side. */
    private static Stream<String> alone(Expression.Equality equality) {
        return names(Stream.of(equality.left(), equality.right()));
    }

    private static Stream<String> names(Stream<Expression> parts) {
        return parts.flatMap(part -> part instanceof Expression.Name name
                ? Stream.of(name.name())
                : part instanceof Expression.Application call
                                && !Functions.names().contains(call.name())
                        ? Stream.of(call.name())
                        : Stream.empty());
    }

    /** The names that have no other meaning yet. */
    private static Stream<String> open(Stream<Expression> parts, Set<String> taken, PdeReader.Declared declared) {
        return names(parts)
                .filter(name -> !taken.contains(name) && !declared.hasValue(name) && !RESERVED.contains(name))
                .distinct();
    }

    private static String decided(
            Expression.Equality equality, Set<String> taken, Set<String> alone, PdeReader.Declared declared) {
        List<String> open = open(parts(equality), taken, declared).toList();
        List<String> differentiated = open(
                        parts(equality)
                                .flatMap(part -> part instanceof Expression.Derivative derivative
                                        ? Stream.of(derivative.operand())
                                        : Stream.empty()),
                        taken,
                        declared)
                .toList();
        return Stream.of(
                        differentiated.stream().filter(name -> !alone.contains(name)),
                        alone(equality).filter(open::contains),
                        differentiated.stream(),
                        open.stream().filter(declared::hasData),
                        open.stream().filter(name -> open.size() == 1))
                .flatMap(names -> names)
                .findFirst()
                .orElseThrow(() -> equality.source()
                        .error(
                                open.isEmpty()
                                        ? "no time derivative, and no field is left for this equation to decide"
                                        : "no time derivative, and it is not clear which of " + String.join(", ", open)
                                                + " this equation decides; give the others values in [parameters]"));
    }

    /** The names under a time derivative. Beside others, as in (rho*u_t)_t, a declared name is no field. */
    private static Set<String> timed(Expression.Equality equality, PdeReader.Declared declared) {
        Set<String> names = names(parts(equality)
                        .filter(part -> part instanceof Expression.Derivative derivative && derivative.axis() == 't')
                        .flatMap(Expression::parts))
                .collect(Collectors.toCollection(TreeSet::new));
        names.removeAll(equality.source().scope().isPlane() ? Set.of("x", "y", "t") : Set.of("x", "t"));
        if (names.size() > 1) {
            names.removeIf(declared::hasValue);
        }
        for (String name : names) {
            if (declared.hasValue(name)) {
                throw equality.source().error("'" + name + "' is a field, so it cannot be given a value as well");
            }
        }
        return names;
    }
}
