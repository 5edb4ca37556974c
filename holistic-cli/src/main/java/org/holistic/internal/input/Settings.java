package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.holistic.InputException;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.symbolic.syntax.Scope;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.symbolic.syntax.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A problem's keys and values before they are understood, each under its dotted key. */
public final class Settings {
    private static final Path HERE = Path.of("");
    private static final int MOST_NESTING = 32;
    /** Room for a medium's layers, and for the tables around them. */
    private static final int MOST_LISTS = LayerList.MOST_LAYERS + 1000;

    private static final String BACKSLASH_ADVICE =
            "Between double quotes a backslash begins an escape, so put a path in single quotes: 'C:\\data\\u0.csv'";
    private static final Set<String> TIMES = Set.of("time.end", "time.frames", "time.every");

    private final String name;
    private final Map<String, Setting> values = new LinkedHashMap<>();

    Settings(String name) {
        this.name = name;
    }

    /** Takes the argument as a problem file, a saved closure, a run's folder, the name of an example, or equations separated by semicolons. */
    public static Settings of(String problem) {
        if (isPath(problem) && new File(problem).isFile()) {
            Path file = Path.of(problem);
            Settings settings = new Settings(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
            if (problem.toLowerCase(Locale.ROOT).endsWith(".json")) {
                JsonValue saved = ClosureReader.saved(file);
                JsonValue equation = saved.find("typed_equation").orElseGet(() -> saved.get("equation"));
                settings.put("equation", equation.value(), problem);
                settings.put("closure.file", problem, "");
            } else {
                settings.addToml(TextFile.read(file, 4), problem, Objects.requireNonNullElse(file.getParent(), HERE));
            }
            return settings;
        } else if (isPath(problem) && new File(problem, Summary.FILE).isFile()) {
            return StoredProblem.read(Path.of(problem));
        } else if (Examples.NAMES.contains(problem)) {
            return Examples.settings(problem, Examples.text(problem));
        } else if (problem.contains("=")) {
            Settings settings = new Settings("equation");
            settings.set("equation", problem);
            return settings;
        }
        String suggestion = Spelling.suggestion(problem, Examples.NAMES);
        throw new InputException("'" + problem + "' is no problem file, no example, and no equation with an '='"
                + (suggestion.isEmpty() ? ". 'holistic examples' lists the examples" : suggestion));
    }

    private static boolean isPath(String text) {
        return !text.isEmpty() && text.length() < 1000 && text.indexOf('\0') < 0;
    }

    public String name() {
        return name;
    }

    void addToml(String text, String origin, Path folder) {
        TomlParseResult toml = parse(text, origin);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            String shown = text.lines().skip(line - 1L).findFirst().orElse("");
            String advice = shown.matches("[^\"'\\[{]*=\\s*[^\"'\\[{\\s][^\"']*")
                            && String.valueOf(error.getMessage()).startsWith("Unexpected")
                    ? ". Put a word or a formula in straight quotes, and write a decimal as 0.5"
                    : shown.matches("[^\"']*\"[^\"]*\\\\.*") ? ". " + BACKSLASH_ADVICE : "";
            throw new Source(origin + ":" + line, shown)
                    .error(
                            Math.min(shown.length(), error.position().column() - 1),
                            "not valid TOML: " + error.getMessage() + advice);
        }
        addTable(toml, "", line -> origin + ":" + line, folder);
    }

    private static TomlParseResult parse(String text, String origin) {
        int depth = 0;
        int lists = 0;
        for (char c : text.replaceAll("#.*", "").toCharArray()) {
            depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
            if (depth > MOST_NESTING) {
                throw new InputException(origin + ": brackets are nested deeper than the limit of " + MOST_NESTING);
            } else if (c == '[' && ++lists > MOST_LISTS) {
                throw new InputException(origin + ": too many lists; " + LayerList.TOO_MANY);
            }
        }
        return Toml.parse(text);
    }

    private void addTable(TomlTable table, String prefix, IntFunction<String> origin, Path folder) {
        for (String key : table.keySet()) {
            Object value = requireNonNull(table.get(List.of(key)));
            if (value instanceof TomlTable inner) {
                addTable(inner, prefix + key + ".", origin, folder);
            } else {
                int line = requireNonNull(table.inputPositionOf(List.of(key))).line();
                Setting setting = new Setting(prefix + key, plain(value), origin.apply(line), folder);
                // In "data\new.csv" the escape is valid, and leaves a line end in the name.
                if (setting.namesFile() && value.toString().chars().anyMatch(Character::isISOControl)) {
                    throw setting.error("not a usable file name. " + BACKSLASH_ADVICE);
                }
                values.put(prefix + key, setting);
            }
        }
    }

    private static Object plain(Object value) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(Settings::plain).toList()
                : value;
    }

    /** Overrides a key from the command line. The value is TOML, or else plain text. */
    public void set(String key, String value) {
        // A wave's initial velocity names its field, which a lone initial formula then belongs to.
        if (key.matches("initial\\.\\w+_t(\\.file)?")) {
            String field = key.replaceFirst("_t(\\.file)?$", "");
            get("initial")
                    .ifPresent(
                            lone -> values.put(field, new Setting(field, lone.value(), lone.origin(), lone.folder())));
        }
        values.keySet().removeIf(old -> (old + ".").startsWith(key + ".") || key.startsWith(old + "."));
        Optional.ofNullable(Keys.RIVALS.get(key)).ifPresent(values::remove);
        TomlParseResult toml = value.strip().matches("(?s)[\\[{\"'].*|[-+0-9.eE]+") ? parse("v = " + value, key) : null;
        if (toml == null || toml.hasErrors()) {
            values.put(key, new Setting(key, value, "", HERE));
        } else if (toml.get("v") instanceof TomlTable table) {
            addTable(table, key + ".", line -> "", HERE);
        } else {
            values.put(key, new Setting(key, plain(requireNonNull(toml.get("v"))), "", HERE));
        }
    }

    void put(String key, Object value, String origin) {
        values.put(key, new Setting(key, value, origin, HERE));
    }

    /** Files a setting under a key, which need not be the one that its errors name. */
    void putIfAbsent(String key, Setting setting) {
        values.putIfAbsent(key, setting);
    }

    /** Where each data file is, by its key. */
    public Map<String, Object> files() {
        Map<String, Object> files = new TreeMap<>();
        values.values().stream()
                .filter(Setting::namesFile)
                .forEach(setting -> files.put(
                        setting.key(),
                        setting.file().toAbsolutePath().normalize().toString()));
        return files;
    }

    /** Says whether the key was there. */
    public boolean remove(String key) {
        return values.remove(key) != null;
    }

    public Settings copy() {
        Settings copy = new Settings(name);
        copy.values.putAll(values);
        return copy;
    }

    /** The same settings, whose formulas know a problem's own names. */
    Settings in(Scope scope) {
        Settings copy = copy();
        copy.values.replaceAll((key, old) -> new Setting(old.key(), old.value(), old.origin(), old.folder(), scope));
        return copy;
    }

    /** Refuses a key that no problem has. */
    public void checkKeys() {
        Keys.check(this);
    }

    /** A warning for each parameter that was set on the command line, and that no other setting names. */
    public List<String> unusedParameters() {
        List<String> warnings = new ArrayList<>();
        table("parameters").forEach((key, own) -> {
            String name = Keys.firstPart(key);
            List<String> texts = values.values().stream()
                    .filter(other -> !(other.key() + ".").startsWith("parameters." + name + "."))
                    .map(other -> other.value().toString())
                    .toList();
            boolean typed = texts.stream().anyMatch(text -> text.contains(name) || !text.matches("\\p{ASCII}*"));
            if (own.origin().isEmpty() && !typed) {
                List<String> others = table("parameters").keySet().stream()
                        .filter(other -> !other.equals(name) && !other.contains("."))
                        .toList();
                warnings.add(own.key() + ": nothing uses this parameter" + Spelling.suggestion(name, others));
            }
        });
        return warnings;
    }

    /** A digest of all that a run's frames depend on, the data in its files too, but not of when they fall. */
    public String fingerprint() {
        return digest(key -> !TIMES.contains(key) && !key.equals("time.threads") && !key.equals("format"));
    }

    /** A digest of when they fall. */
    public String timesFingerprint() {
        return digest(TIMES::contains);
    }

    private String digest(Predicate<String> chosen) {
        String text = values.values().stream()
                .filter(setting -> chosen.test(setting.key()))
                .map(setting -> setting.key() + "="
                        + (setting.namesFile()
                                ? content(setting.file())
                                : setting.value().toString().replaceAll("\\.0\\b(?![0-9.])", "")))
                .sorted()
                .collect(Collectors.joining("\n"));
        return Disk.digest(text.getBytes(StandardCharsets.UTF_8)).substring(0, 32);
    }

    /** A text file's text, whatever its encoding and line ends, or a digest of an array's or a picture's bytes. */
    private static String content(Path file) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        return NpyArray.isNpy(bytes) || CellImage.isImage(bytes) ? Disk.digest(bytes) : TextFile.text(file, bytes);
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    Optional<Setting> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    Collection<Setting> all() {
        return values.values();
    }

    /** The settings in a table, by the rest of their keys. */
    Map<String, Setting> table(String table) {
        Map<String, Setting> found = new LinkedHashMap<>();
        values.forEach((key, setting) -> {
            if (key.startsWith(table + ".")) {
                found.put(key.substring(table.length() + 1), setting);
            }
        });
        return found;
    }
}
