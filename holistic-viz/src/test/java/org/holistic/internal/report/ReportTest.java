package org.holistic.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.run.wording.Remark;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String MARKUP = "</script><i>a & \"b\"";
    private static final int FRAMES = 6;
    private static final Symbol.Field U = new Symbol.Field("u", Symbol.Kind.REAL, 0);

    @TempDir
    Path path;

    private static JsonValue json(Map<String, Object> entries) {
        return JsonValue.parse(Json.write(entries), "test");
    }

    /** A ramp of a height that depends on the time, which is the number of the frame. */
    private static FrameBuffer ramp(Symbol.Field field, int frames, IntToDoubleFunction height) {
        FrameBuffer buffer = FrameBuffer.on(List.of(field), new Grid(0, 1, 3));
        for (int frame = 0; frame < frames; frame++) {
            buffer.add(frame, new double[] {0, height.applyAsDouble(frame) / 2, height.applyAsDouble(frame)});
        }
        return buffer;
    }

    /** Stores a closure and a reference that agree, a compared closure, and a classical scheme that blows up. */
    private void store(Symbol.Field field, String text, IntToDoubleFunction height) {
        FrameBuffer closure = ramp(field, FRAMES, height);
        Map<Views.Kind, FrameBuffer> buffers =
                new EnumMap<>(Map.of(Views.Kind.CLASSICAL, ramp(field, 2, frame -> 1e9)));
        Stream.of(Views.Kind.CLOSURE, Views.Kind.PROFILES, Views.Kind.FINE, Views.Kind.REFERENCE)
                .forEach(kind -> buffers.put(kind, closure));
        List<String> texts = List.of(text);
        try (ResultFolder folder = new ResultFolder(
                path, new ResultFolder.Claim("run", "test", List.of(), Views.FILE), ResultFolder.Mode.FRESH)) {
            new Views(
                            json(Json.object("name", text)
                                    .with("equations", texts)
                                    .with("about", text)
                                    .with("pieces", 1)
                                    .with("closure", texts)),
                            buffers,
                            Map.of("overlap", Map.of(Views.Kind.CLOSURE, ramp(field, FRAMES, frame -> 0.5))))
                    .write(folder);
        }
    }

    /** The page of the stored run, with a summary that has these entries besides those that every one has. */
    private String page(Object... keysAndValues) {
        Map<String, Object> schemes = Json.object();
        Stream.of("holistic", "overlap", "classical", "reference")
                .forEach(name -> schemes.put(
                        name, Json.object("name", name + ", width 3").with("points", 3)));
        Map<String, Object> summary = Json.object("warnings", List.of())
                .with("problem", Json.object("equation", "u_t = u_xx").with("parameters", Map.of()))
                .with("schemes", schemes)
                .with("timings", timings(List.of("It wins.", "It is fast.")));
        for (int k = 0; k < keysAndValues.length; k += 2) {
            summary.put((String) keysAndValues[k], keysAndValues[k + 1]);
        }
        return new String(Report.files(Summary.upgraded(json(summary)), path).get(Report.FILE), StandardCharsets.UTF_8);
    }

    private static Map<String, Object> timings(List<String> texts) {
        return Json.object("verdict", texts)
                .with("table", Json.object("header", texts).with("rows", List.of(texts)));
    }

    private static Map<String, Object> tracksUntil(double time) {
        return Json.object(
                "holistic",
                Json.object("time", FRAMES - 1).with("relative_l2", 0.25).with("tracks_until", time));
    }

    /** What a person reads, without the pictures' bytes. */
    private static String body(String page) {
        return page.substring(page.indexOf("<body>"), page.indexOf("<script id=\"frames\""))
                .replaceAll("src=\"[^\"]*\"", "");
    }

    /** What the player reads. */
    static JsonValue film(String page) {
        int start = page.indexOf('{', page.indexOf("<script id=\"frames\""));
        return JsonValue.parse(page.substring(start, page.indexOf("</script>", start)), "page");
    }

    @Test
    void theAnswerComesFirstAndWarningsStandApartWithTheirAdvice() {
        store(U, "heat", frame -> 1);
        String shortfall = "It is lost. Take more elements.";
        Assessment assessment = new Assessment(
                "It differs by 25%.",
                List.of(
                        new Assessment.Reason(Assessment.Cause.WARNING, "it swings.", "Calm it."),
                        new Assessment.Reason(Assessment.Cause.LOST, "It is lost.", "Take more elements.")),
                List.of(new Remark("the grid is odd.", "Set it even."), new Remark("time.step is long.", "Lower it.")));
        String body = body(page(
                "errors",
                tracksUntil(2),
                "shortfall",
                shortfall,
                "timings",
                timings(List.of("It wins.", shortfall, "It is fast.")),
                "assessment",
                assessment.json()));

        assertThat(body)
                .containsSubsequence(
                        "<h2>Do not trust this result</h2>",
                        "It differs by 25%.",
                        "<p>It is lost.</p>\n<p class=\"advice\"><b>What to do:</b> Take more elements.</p>",
                        "<p>It swings.</p>",
                        "</section>",
                        "<figcaption>The field u over space and time",
                        "<div class=\"warning\">\n<p>The grid is odd.</p>\n<p class=\"advice\"><b>What to do:</b> Set it even.</p>\n</div>",
                        "<div class=\"warning\">\n<p>time.step is long.</p>",
                        "<canvas",
                        "<ul>\n<li>It wins.</li>\n<li>It is fast.</li>\n</ul>",
                        "<table>",
                        "<figcaption>Profiles of u",
                        "<h2>Closure</h2>",
                        "<h2>Problem</h2>");
    }

    @Test
    void thePlayerHasEverySchemeAndStartsWhereTrackingEnds() {
        store(U, "heat", frame -> 1);
        JsonValue film = film(page("errors", tracksUntil(3)));
        assertThat(film.get("schemes").items().stream()
                        .map(scheme -> scheme.get("name").text()))
                .containsExactly("reference, width 3", "classical, width 3", "overlap, width 3", "holistic, width 3");
        assertThat(film.get("schemes").items().stream()
                        .map(scheme -> scheme.get("colour").text()))
                .doesNotHaveDuplicates();
        assertThat(film.get("start").number()).isEqualTo(3);

        JsonValue u = film.get("quantities").items().get(0);
        List<JsonValue> curves = u.get("curves").items();
        assertThat(curves.stream().map(frames -> frames.items().size())).containsExactly(FRAMES, 2, FRAMES, FRAMES);
        assertThat(u.get("high").number())
                .as("an axis that the blow-up has not stretched")
                .isBetween(1.0, 1.1);
        double share = curves.get(2).items().get(0).items().get(2).number()
                / film.get("levels").number();
        assertThat(u.get("low").number() * (1 - share) + u.get("high").number() * share)
                .isBetween(0.499, 0.501);
    }

    @Test
    void thePlayerStartsBeforeASolutionHasDecayed() {
        store(U, "heat", frame -> Math.pow(0.5, frame));
        assertThat(film(page()).get("start").number()).isEqualTo(2);
    }

    @Test
    void aLongClosureAndTheProblemAreFoldedAway() {
        store(U, "U_j + ".repeat(100), frame -> 1);
        assertThat(body(page()))
                .containsSubsequence("<details>", "math closure", "</details>", "<details>", "<pre>", "</details>")
                .doesNotContain("<details open>");
    }

    @Test
    void everyTextIsEscapedAndAShortClosureStandsOpen() {
        store(new Symbol.Field(MARKUP, Symbol.Kind.REAL, 0), MARKUP, frame -> 1);
        String page = page(
                "failure", MARKUP,
                "warnings", List.of(MARKUP + ". Set " + MARKUP),
                "problem",
                        Json.object("name", MARKUP)
                                .with("equation", "u_t = u_xx")
                                .with("parameters", Map.of()),
                "timings", timings(List.of(MARKUP)));
        assertThat(body(page)).contains("<h1>&lt;/script&gt;&lt;i&gt;a &amp; &quot;b&quot;</h1>", "<details open>");
        assertThat(page.indexOf("</script><i>"))
                .as("the place of unescaped markup")
                .isEqualTo(-1);
    }
}
