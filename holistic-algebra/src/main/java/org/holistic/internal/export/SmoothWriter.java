package org.holistic.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Fills a language's template with a smooth closure's tables and functions. */
record SmoothWriter(TemplateRoutine routine, Dialect dialect, Syntax syntax) {
    /** A template has ${key} for a value, and ${flag?yes|no} for a choice. */
    private static final Pattern GAP = Pattern.compile("\\$\\{(\\w+)(?:\\?([^|}]*)\\|([^}]*))?}");

    String source(String name) {
        Map<String, Object> fillings = fillings(name);
        return GAP.matcher(template()).replaceAll(gap -> {
            Object filling = requireNonNull(fillings.get(gap.group(1)), gap.group());
            return Matcher.quoteReplacement(
                    filling instanceof Boolean flag ? gap.group(flag ? 2 : 3) : filling.toString());
        });
    }

    private String template() {
        try (InputStream stream = requireNonNull(SmoothWriter.class.getResourceAsStream(syntax.template()))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, Object> fillings(String name) {
        List<String> parameters =
                routine.parameters.stream().map(this::parameter).toList();
        String lastArguments = each(parameters, parameter -> ", " + parameter, "");
        Map<String, Object> fillings = new HashMap<>(routine.fillings(lastArguments));
        fillings.put("name", name);
        fillings.put("description", each(routine.description(), line -> comment(Names.safeInComment(line)), "\n"));
        fillings.put("degree", routine.degree);
        fillings.put("rows", routine.stateRows().size());
        fillings.put("state", String.join(", ", routine.stateRows()));
        fillings.put("fields", String.join(", ", routine.fieldRows()));
        fillings.put("functions", each(routine.stateRows(), row -> row.replace(' ', '_') + "0", ", "));
        fillings.put("parameterCount", parameters.size());
        fillings.put("parameters", lastArguments);
        fillings.put("typedParameters", each(parameters, parameter -> ", double " + parameter, ""));
        fillings.put("values", each(parameters, parameter -> parameter + ", ", ""));
        fillings.put("tables", each(routine.tables(), this::table, "\n"));
        fillings.put(
                "formulas",
                each(routine.functions(), this::function, "")
                        + indented(syntax.functions().depth(), dialect.helpers()));
        return fillings;
    }

    private static <T> String each(List<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }

    /** Each line ends in a line break, and an empty text has no lines. */
    private static String indented(int depth, String text) {
        return text.indent(4 * depth).replaceAll("(?m)^ +$", "");
    }

    private String comment(String text) {
        return dialect.commentMark() + " " + text;
    }

    private String parameter(String name) {
        return routine.names().of(new Symbol.Parameter(name));
    }

    private String table(ConstantTable<?> table) {
        Syntax.Tables formats = syntax.tables();
        String separator = table.isWhole() ? " " : "\n    ";
        String rows = each(table.rows(), row -> formats.row().formatted(each(row, String::valueOf, ", ")), separator);
        String declaration = formats.declaration()
                .formatted(
                        table.name(),
                        table.isWhole() ? rows : separator + rows,
                        table.isWhole() ? formats.whole() : formats.real(),
                        table.columns());
        return indented(formats.depth(), comment(table.comment()) + "\n" + declaration)
                .stripTrailing();
    }

    private String function(PointFunction function) {
        Syntax.Functions formats = syntax.functions();
        StringBuilder body = new StringBuilder(indented(0, String.join("\n", declarations(function))));
        function.results().stream()
                .collect(Collectors.groupingBy(PointFunction.Result::place, TreeMap::new, Collectors.toList()))
                .forEach((place, results) -> body.append(
                                indented(0, formats.branch().formatted(place)))
                        .append(indented(1, each(results, this::statements, "\n")))
                        .append(indented(0, formats.end())));
        return "\n"
                + indented(
                        formats.depth(),
                        comment(function.comment()) + "\n" + formats.opening().formatted(function.name()) + "\n"
                                + indented(1, body.toString()) + formats.closing() + "\n");
    }

    /** Names for the parameters and the fields that a function uses. */
    private List<String> declarations(PointFunction function) {
        Syntax.Values formats = syntax.values();
        List<String> lines = new ArrayList<>();
        Arrays.stream(function.formulas())
                .flatMap(formula -> Pde.parametersOf(formula).stream())
                .distinct()
                .sorted()
                .forEach(name -> lines.add(formats.real()
                        .formatted(
                                parameter(name),
                                dialect.element(
                                        "k", String.valueOf(routine.parameters.indexOf(name) + syntax.origin())))));
        for (Symbol.Jet jet : Jets.plain(function.formulas())) {
            List<String> parts = routine.inputs(jet).stream()
                    .map(input -> syntax.element("v", input))
                    .toList();
            String name = routine.names().of(jet);
            lines.add(
                    parts.size() == 2
                            ? formats.complex().formatted(name, parts.get(0), parts.get(1))
                            : (routine.isComplex() ? formats.promoted() : formats.real())
                                    .formatted(name, parts.get(0)));
        }
        if (routine.isComplex()
                && !function.results().isEmpty()
                && !formats.temporary().isEmpty()) {
            lines.add(formats.temporary());
        }
        return lines;
    }

    private String statements(PointFunction.Result result) {
        String target = routine.isComplex()
                ? syntax.values().target()
                : syntax.element("out", requireNonNull(result.outputs().get(0)));
        List<String> statements = new ArrayList<>(dialect.statements(target, false, result.value()));
        if (routine.isComplex()) {
            result.outputs()
                    .forEach((part, output) -> statements.add(dialect.statement(
                            syntax.element("out", output),
                            false,
                            syntax.values().parts().get(part))));
        }
        return each(statements, statement -> statement + syntax.functions().semicolon(), "\n");
    }
}
