package org.holistic.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.run.views.PlaneViews;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaneReportTest {
    private static final JsonValue SUMMARY = JsonValue.parse("""
            {"warnings": [], "problem": {}, "timings": {"verdict": [], "table": {"header": [], "rows": []}}}""", "test");

    @TempDir
    Path path;

    /** Stores a run of noise, which no image format can compress. */
    private void store(int side, int frames, int referenceFrames, String... equations) {
        Pde pde = Pde.parse(equations);
        Domain grid = new Domain(new Grid(0, 1, side), new Grid(0, 1, side));
        Random random = new Random(1);
        Supplier<double[]> noise = () -> random.doubles((long) StateLayout.rows(pde.fields()) * grid.elements())
                .toArray();
        Map<String, List<double[]>> schemes = Map.of(
                "holistic", Stream.generate(noise).limit(frames).toList(),
                "classical", Stream.generate(noise).limit(frames - 1L).toList(),
                "reference", Stream.generate(noise).limit(referenceFrames).toList());
        FrameBuffer errors = FrameBuffer.on(
                List.of(new Symbol.Field("error", Symbol.Kind.REAL, 0)),
                grid.x().evenly(1));
        IntStream.range(0, referenceFrames).forEach(frame -> errors.add(frame, new double[] {random.nextDouble()}));
        Map<String, Object> texts = Json.object("name", "noise")
                .with("equations", List.of())
                .with("dimensions", 2)
                .with("labels", Map.of())
                .with("about", "")
                .with("closure", List.of());
        try (ResultFolder folder =
                new ResultFolder(path, Experiment.claim("test", List.of()), ResultFolder.Mode.FRESH)) {
            new Views(new JsonValue("", texts), Map.of(Views.Kind.CLOSURE_ERROR, errors), Map.of()).write(folder);
            new PlaneViews(pde.fields(), grid, Frames.evenly(1, frames), schemes).record(folder);
        }
    }

    private static String page(Map<String, byte[]> files) {
        return new String(files.get(Report.FILE), StandardCharsets.UTF_8);
    }

    @Test
    void thePageStaysSmallWhateverItShows() {
        store(200, 41, 41, "u_t = u_xx", "v_t = v_xx");
        Map<String, byte[]> files = Report.files(Summary.upgraded(SUMMARY), path);
        assertThat(files.keySet()).containsExactly("snapshots-u.png", "snapshots-v.png", "error.png", Report.FILE);
        assertThat(page(files).length()).isBetween(1_000_000, 5_200_000);
        assertThat(page(files).contains("src=\"snapshots-v.png\""))
                .as("refers to a picture that does not fit")
                .isTrue();
    }

    @Test
    void withNoReferenceAComplexClosureStandsAlone() {
        store(4, 3, 0, "u_t = i*u_xx");
        Map<String, byte[]> files = Report.files(Summary.upgraded(SUMMARY), path);
        assertThat(files.keySet()).containsExactly("snapshots-u.png", Report.FILE);
        assertThat(Json.write(ReportTest.film(page(files)).value()))
                .contains("\"abs(u)\"", "\"Re u\"")
                .doesNotContain("\"Reference\"");
    }

    @Test
    void thePlayerOpensThePageWithEverySchemeAsFarAsItWent() {
        store(4, 5, 2, "u_t = u_xx");
        String page = page(Report.files(Summary.upgraded(SUMMARY), path));
        JsonValue film = ReportTest.film(page);
        assertThat(film.get("quantities").items().get(0).get("panels").items().stream()
                        .map(panel -> panel.get("title").text() + ": "
                                + panel.get("ranges").items().size()))
                .containsExactly(
                        "Closure: 5",
                        "classical: 4",
                        "Reference: 2",
                        "Closure minus reference: 2",
                        "classical minus reference: 2");
        assertThat(film.get("start").number()).isEqualTo(4);
        assertThat(page.indexOf("<canvas")).isBetween(page.indexOf("<section class=\"answer"), page.indexOf("<table>"));
    }

    @Test
    void furtherPicturesAppearWithTheirOwnCaptions() throws IOException {
        store(4, 2, 2, "u_t = u_xx");
        Files.write(
                path.resolve("composite-cell.png"),
                Report.files(Summary.upgraded(SUMMARY), path).get("error.png"));
        assertThat(page(Report.files(Summary.upgraded(SUMMARY), path))
                        .lines()
                        .filter(line -> line.contains("<figcaption>Each scheme's error"))
                        .count())
                .isEqualTo(2);
    }
}
