package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.store.ResultFolder;

/** Reads a finished run's folder as the problem that it solved, with the closure and the grid that the run chose. */
final class StoredProblem {
    /** What the run found, and did not take from the problem; and a saved closure, whose choices are listed anyway. */
    private static final Set<String> LEFT_OUT = Set.of("reference.points", "closure.file", "domain.tolerance");

    private StoredProblem() {}

    static Settings read(Path folder) {
        Settings settings =
                new Settings(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
        Map<String, JsonValue> files = ResultFolder.notes(folder, Experiment.claim("", List.of()))
                .flatMap(notes -> notes.find("files"))
                .map(JsonValue::members)
                .orElse(Map.of());
        String origin = folder.resolve(Summary.FILE).toString();
        Summary.read(folder).get("problem").members().forEach((key, value) -> add(settings, key, value, origin, files));
        return settings;
    }

    private static void add(
            Settings settings, String key, JsonValue value, String origin, Map<String, JsonValue> files) {
        if (value.value() instanceof Map) {
            value.members().forEach((inner, member) -> add(settings, key + "." + inner, member, origin, files));
            if (settings.remove("time." + TimeReader.LOOSEST)) {
                settings.remove("time.tolerance");
            }
        } else if (key.equals("closure.wall_order")) {
            // An odd order is what the rules of the next even one reach on unequal elements.
            settings.put(key, (value.whole(WallOrder.HIGHEST) + 1L) / 2 * 2, origin);
        } else if (!LEFT_OUT.contains(key)) {
            settings.put(key, files.getOrDefault(key, value).value(), origin);
        }
    }
}
