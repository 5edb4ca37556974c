package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's first pages as a reader would: saves the files that they print, and types their commands. */
class ManualCommandsTest {
    private static final Set<String> WITH_A_FOLDER = Set.of("run", "analyse", "converge", "tune");

    /** A figure with two digits is rounded by up to this many percent. */
    private static final double ROUNDING = 5;

    /** Stands for the reader's working folder. */
    @TempDir
    Path folder;

    private final Map<String, Invocation> typed = new LinkedHashMap<>();

    @Test
    void theReadme() throws IOException {
        ManualPage page = follow("README.md");

        Results nls = new Results(typed("run nls"), folder.resolve("out/nls"));
        assertThat(nls.error()).isCloseTo(page.numberAfter("to the end with an error of"), withinPercentage(ROUNDING));
        assertThat(nls.error("classical"))
                .isCloseTo(page.numberAfter("of the same width have"), withinPercentage(ROUNDING));
        assertThat(nls.error("self-adjoint")).isGreaterThan(0.1);

        Results ownGrid = new Results(typed("run 'u_t"), folder.resolve("out/equation"));
        assertThat(ownGrid.error()).isLessThan(1e-3);
        assertThat(typed("derive").out()).contains("\\frac", "\\gamma^{3}", "\\nu");
    }

    @Test
    void theTutorial() throws IOException {
        ManualPage page = follow("docs/tutorial.md");

        Results first = run("fisher");
        assertThat(first.error()).isCloseTo(page.numberAfter("the program derives |"), withinPercentage(ROUNDING));
        assertThat(first.error("classical"))
                .isCloseTo(page.numberAfter("on the same grid |"), withinPercentage(ROUNDING));
        assertThat(first.invocation().out()).contains("smooth", "classical", "reference", "~", "closure wins");
        assertThat(new Results(typed("run fisher.toml --tolerance"), folder.resolve("out/finer")).error())
                .isLessThan(1e-4);

        assertThat(typed("analyse").out()).contains("Smooth closure", "leading error term", "Dispersion");
        assertThat(typed("derive").out()).contains("dU[j]/dt", "gamma^2*nu/(4*H^2)");

        Results compared = new Results(typed("run fisher.toml --compare"), folder.resolve("out/compared"));
        assertThat(compared.error()).isLessThan(compared.error("overlap")).isLessThan(compared.error("self-adjoint"));
        assertThat(typed("converge").out()).contains("At equal size", "At equal work");
        assertThat(folder.resolve("out/fisher-converge/converge.png")).isNotEmptyFile();
        assertThat(typed("tune").out()).contains("classical scheme wins");
        assertThat(folder.resolve("out/fisher-tune/tuned.toml")).isNotEmptyFile();

        // The population has saturated at the closed wall, and falls towards zero at the other.
        double[] bounded = run("bounded").lastValues();
        assertThat(bounded[0]).isCloseTo(1, withinPercentage(1));
        assertThat(bounded[bounded.length - 1]).isBetween(0.0, 0.4);

        Results layered = run("layered");
        assertThat(layered.error("classical") / layered.error()).isGreaterThan(page.numberAfter("is still over"));

        assertThat(folder.resolve("fisher.py")).content().contains("solve_ivp", "class Scheme", "H", "nu");
    }

    @Test
    void theDerivationsByHandAreTheProgramsOwn() throws IOException {
        assertThat(follow("docs/method.md").commands())
                .hasSize(2)
                .allSatisfy(command -> assertThat(command.shown()).isNotEmpty());
    }

    /** Every command must succeed and print what the page shows, and every result that the page names must then exist. */
    private ManualPage follow(String name) throws IOException {
        ManualPage page = ManualPage.of(name);
        List<String> files = page.all("`(\\w+\\.toml)`:\\s+```toml");
        List<String> problems = page.all("(?s)```toml\\n(.*?)```");
        assertThat(files).as("a name for each problem file").hasSameSizeAs(problems);
        for (int k = 0; k < files.size(); k++) {
            Files.writeString(folder.resolve(files.get(k)), problems.get(k));
        }
        for (ManualPage.Command command : page.commands()) {
            Invocation invocation = Invocation.of(inFolder(command.words()));
            assertThat(invocation.status())
                    .as("%s: %s", command.line(), invocation.err())
                    .isZero();
            if (!command.shown().isEmpty()) {
                assertThat(invocation.out()).containsIgnoringWhitespaces(String.join("\n", command.shown()));
            }
            typed.put(command.line(), invocation);
        }
        for (String result : page.all("\\b(out/[\\w/-]+\\.\\w+)")) {
            assertThat(folder.resolve(result)).isNotEmptyFile();
        }
        return page;
    }

    /** A JVM cannot change its working folder, so paths are resolved here, and so is the default folder under out/. */
    private String[] inFolder(List<String> words) {
        List<String> arguments = new ArrayList<>(words);
        String command = words.get(0);
        if (WITH_A_FOLDER.contains(command) && !words.contains("--out")) {
            String problem =
                    words.get(1).contains("=") ? "equation" : words.get(1).replaceAll("^out/|\\.toml$", "");
            arguments.addAll(List.of("--out", "out/" + problem + (command.equals("run") ? "" : "-" + command)));
        }
        return arguments.stream()
                .map(word -> word.matches("out/.*|\\w+\\.(toml|py)")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    /** The first command that began so. */
    private Invocation typed(String start) {
        return typed.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(start))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new AssertionError("the page has no command 'holistic " + start + "'"));
    }

    private Results run(String problem) {
        return new Results(typed("run " + problem + ".toml"), folder.resolve("out/" + problem));
    }
}
