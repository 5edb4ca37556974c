package org.holistic.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.holistic.internal.run.store.Disk;

/** A Markdown page of the manual, and the parts of it that can be checked. */
record ManualPage(Path file, String text) {
    /** The project's folder. Tests run in that of their module. */
    static final Path ROOT = Path.of("..");

    /** A command that the page prints, and the lines of its output that stand under it, if any. */
    record Command(String line, List<String> shown) {
        /** The arguments, as a shell would split them. */
        List<String> words() {
            return matches("'([^']*)'|(\\S+)", line).stream()
                    .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                    .toList();
        }
    }

    static ManualPage of(String name) {
        return read(ROOT.resolve(name));
    }

    static ManualPage read(Path file) {
        return new ManualPage(file, Disk.get(() -> Files.readString(file)).replace("\r\n", "\n"));
    }

    /** The indented lines that call the program. One that begins with a prompt is followed by its output. */
    List<Command> commands() {
        return matches("(?m)^ {4}(?:\\./)?holistic (.*?)(?: +#.*)?$|^ {4}\\$ holistic (.*)\\n((?: {4}.*\\n)*)", text)
                .stream()
                .map(found -> found.group(1) != null
                        ? new Command(found.group(1), List.of())
                        : new Command(found.group(2), found.group(3).lines().toList()))
                .toList();
    }

    /** The first group of each match. */
    List<String> all(String regex) {
        return matches(regex, text).stream().map(found -> found.group(1)).toList();
    }

    /** The number that follows some words, wherever the lines break among them. */
    double numberAfter(String words) {
        return matches(Pattern.quote(words) + " (\\d[\\d.e-]*\\d)", text.replaceAll("\\s+", " ")).stream()
                .map(found -> Double.parseDouble(found.group(1)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no number after '" + words + "'"));
    }

    /** The page without its code, in which brackets are no links and a # is no heading. */
    ManualPage prose() {
        return new ManualPage(file, text.replaceAll("(?s)```.*?```", "").replaceAll("(?m)^ {4}.*$", ""));
    }

    private static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }
}
