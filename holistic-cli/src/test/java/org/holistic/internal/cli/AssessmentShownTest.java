package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.holistic.Assessment;
import org.holistic.Problem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The terminal, the page and the library give one assessment of a run. */
class AssessmentShownTest {
    @TempDir
    Path folder;

    /** The text of the page's answer, with a line for each heading and paragraph. */
    private static List<String> answer(String page) {
        int start = page.indexOf("<section class=\"answer");
        assertThat(start).isNotNegative();
        return page.substring(start, page.indexOf("</section>", start))
                .replaceAll("<[^>]*>", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .strip()
                .lines()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_t = lap(u)  | sin(x)*cos(y) | [8, 8]  | 0.1 | 12 | TRUST        | Trust this result
            u_t = -u*u_y  | sin(y)        | [4, 16] | 1.3 | 6  | DO_NOT_TRUST | Do not trust this result
            u_tt = u_xx   | sin(x)^3      | 8       | 2   | 32 | TAKE_CARE    | Take care with this result
            """)
    void allThreeHaveTheSameHeadingAndReasons(
            String equation,
            String initial,
            String elements,
            String end,
            int points,
            Assessment.Level level,
            String heading)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("problem.toml"), """
                equation = "%s"
                initial = "%s"
                domain = { to = "2*pi", elements = %s }
                time = { end = %s, frames = 3 }
                closure.order = 3
                reference = { points = %d, classical = "none" }
                """.formatted(equation, initial, elements, end, points));
        Results results = Job.example(folder, file.toString()).runInto(folder.resolve("run"));
        String terminal = results.invocation().out();
        List<String> page = answer(results.text("report.html"));
        Assessment library = Problem.of(file.toString()).run().assessment();

        List<String> opening = terminal.lines()
                .takeWhile(line -> !line.isEmpty())
                .map(String::strip)
                .toList();
        assertThat(page.get(0)).isEqualTo(heading);
        assertThat(opening.get(0)).isEqualTo(heading + ".");
        assertThat(opening.subList(1, opening.size())).isEqualTo(page.subList(1, page.size()));

        assertThat(library.level()).isEqualTo(level);
        UnaryOperator<String> inKeys = text -> text.replace("--tolerance 1e-3", "domain.tolerance = 1e-3");
        assertThat(inKeys.apply(terminal)).startsWith(library + "\n");
        List<String> reasons = new ArrayList<>();
        for (Assessment.Reason reason : library.reasons()) {
            reasons.add(reason.text());
            if (!reason.advice().isEmpty()) {
                reasons.add("What to do: " + reason.advice());
            }
        }
        // The line after the heading gives the error.
        assertThat(reasons).isEqualTo(page.stream().skip(2).map(inKeys).toList());
        assertThat(reasons.isEmpty()).isEqualTo(level == Assessment.Level.TRUST);
    }
}
