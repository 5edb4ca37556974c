package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.holistic.internal.print.Json;

/** Writes settings as a problem file. */
public final class ProblemFile {
    private static final List<String> TABLES =
            List.of("parameters", "domain", "medium", "initial", "time", "probes", "closure", "reference");

    private ProblemFile() {}

    /** The files that the settings name are given as seen from the folder that the text will be saved in. */
    public static String text(Settings settings, Path folder, String comment) {
        StringBuilder text = new StringBuilder("# " + comment + "\nformat = " + Keys.FORMAT + "\n");
        for (Setting setting : settings.all()) {
            if (!setting.key().contains(".") && !setting.key().equals("format")) {
                text.append(setting.key() + " = " + value(setting.value()) + "\n");
            }
        }
        for (String table : TABLES) {
            text.append(settings.table(table).isEmpty() ? "" : "\n[" + table + "]\n");
            settings.table(table).forEach((key, setting) -> {
                Object value = setting.namesFile()
                        ? folder.toAbsolutePath()
                                .normalize()
                                .relativize(setting.file().toAbsolutePath().normalize())
                                .toString()
                        : setting.value();
                String dotted = Arrays.stream(key.split("\\.", -1))
                        .map(part -> part.matches("[A-Za-z0-9_]+") ? part : value(part))
                        .collect(Collectors.joining("."));
                text.append(dotted).append(" = ").append(value(value)).append('\n');
            });
        }
        return text.toString();
    }

    /** JSON writes strings, numbers and lists as TOML does. */
    private static String value(Object value) {
        return Json.write(new Json.Compact(value)).strip();
    }
}
