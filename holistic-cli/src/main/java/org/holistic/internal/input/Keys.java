package org.holistic.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.holistic.internal.symbolic.syntax.Spelling;

/** The keys that a problem may have. A star stands for a name of the user's. */
final class Keys {
    static final int FORMAT = 1;

    /** Keys that say the same thing in two ways, so that setting one drops the other. */
    static final Map<String, String> RIVALS = Map.of("time.frames", "time.every", "time.every", "time.frames");

    private static final List<String> KNOWN = List.of(
            "format",
            "equation",
            "parameters.*",
            "parameters.*.file",
            "parameters.*.column",
            "domain.from",
            "domain.to",
            "domain.elements",
            "domain.tolerance",
            "domain.left",
            "domain.right",
            "domain.bottom",
            "domain.top",
            "domain.edges",
            "domain.stretch",
            "medium.period",
            "medium.*",
            "medium.*.layers",
            "medium.*.file",
            "medium.*.column",
            "medium.*.missing",
            "medium.*.image",
            "medium.*.values.*",
            "initial",
            "initial.*",
            "initial.*.file",
            "time.end",
            "time.frames",
            "time.every",
            "time.integrator",
            "time.step",
            "time.tolerance",
            "time.threads",
            "probes.at",
            "probes.every",
            "closure.wall_order",
            "closure.file",
            "reference.classical",
            "reference.estimate",
            "closure.coupling",
            "closure.compare",
            "closure.order",
            "closure.theta",
            "closure.amplitude",
            "closure.small.*",
            "closure.perturbation_order",
            "closure.flux",
            "closure.leading",
            "closure.max_terms",
            "closure.series.coupling",
            "closure.series.order",
            "closure.series.theta",
            "closure.series.small.*",
            "closure.series.perturbation_order",
            "closure.series.flux",
            "closure.series.leading",
            "closure.series.wall_order",
            "reference.method",
            "reference.points",
            "reference.width",
            "reference.exact",
            "reference.exact.*");

    private Keys() {}

    /** The first part of a dotted key: the g of g.file. */
    static String firstPart(String key) {
        return key.replaceFirst("\\..*", "");
    }

    static void check(Settings settings) {
        settings.get("format").ifPresent(format -> {
            if (format.whole(Map.of(), 1, Integer.MAX_VALUE) > FORMAT) {
                throw format.error("this file is for a later release of holistic; this one reads format " + FORMAT);
            }
        });
        for (Setting setting : settings.all()) {
            String key = setting.key();
            if (KNOWN.stream()
                    .noneMatch(known -> known.contains("*")
                            ? key.matches(known.replace(".", "\\.").replace("*", "[^.]+"))
                            : key.equals(known))) {
                throw setting.error(
                        KNOWN.contains(key + ".*")
                                ? "must be a table, such as { name = 1 }"
                                : "unknown key" + suggestion(key));
            }
        }
    }

    /** The nearest key; failing that, one that has nearly this last word in another table. */
    private static String suggestion(String key) {
        List<String> parts = List.of(key.split("\\.", -1));
        String last = parts.get(parts.size() - 1);
        Map<String, String> byLastWord = new TreeMap<>();
        List<String> candidates = new ArrayList<>();
        for (String known : KNOWN) {
            String filled = known.replaceFirst("\\*$", Matcher.quoteReplacement(last))
                    .replace("*", parts.get(Math.min(1, parts.size() - 1)));
            candidates.add(filled);
            if (!known.endsWith("*")
                    && !known.startsWith("closure.series.")
                    && !known.matches("domain\\.tolerance|probes\\.every")) {
                byLastWord.put(known.substring(known.lastIndexOf('.') + 1), filled);
            }
        }
        return Optional.ofNullable(key.endsWith(".N") || key.equals("N") ? "domain.elements" : byLastWord.get(last))
                .or(() -> Spelling.nearest(key, candidates))
                .or(() -> Spelling.nearest(last, byLastWord.keySet()).map(byLastWord::get))
                .map(best -> "; did you mean '" + best + "'?")
                .orElse("");
    }
}
