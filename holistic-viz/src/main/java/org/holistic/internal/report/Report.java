package org.holistic.internal.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.internal.chart.Assets;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.RunPlots;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.assess.Assessment;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.wording.Remark;

/** Writes a run's plots, and one self-contained HTML page. */
public final class Report {
    public static final String FILE = "report.html";

    private static final String PLAYER = """
            <figure class="player"><div class="controls"><button id="play">Play</button>
            <input id="time" type="range" min="0" aria-label="Frame"><output id="clock"></output>
            <select id="quantity" aria-label="Quantity"></select></div>
            <canvas id="stage"></canvas><div id="legend"></div>
            """;

    /** Pictures that are drawn elsewhere. The page shows those that the folder holds, each with the caption in its file. */
    private static final String FURTHER_PICTURES = "composite-.+\\.png";

    /** A closure with more characters of LaTeX than this, which make a few lines, is folded away. */
    private static final int LONGEST_UNFOLDED = 400;

    private final Html html = new Html();
    private final JsonValue summary;
    private final JsonValue texts;
    private final RunPlots.Film film;
    private long roomForPictures;

    private Report(JsonValue summary, RunPlots plots) {
        this.summary = summary;
        texts = plots.views().texts();
        film = plots.film();
        roomForPictures = plots.roomForPictures();
    }

    /** The content of each file, from a run's summary and the views in its folder. */
    public static Map<String, byte[]> files(JsonValue summary, Path folder) {
        RunPlots plots = RunPlots.read(summary, folder);
        Optional<Picture> main = plots.mainPicture();
        List<Picture> others = plots.otherPictures();
        List<Picture> pictures = Stream.concat(main.stream(), others.stream()).toList();
        pictures.parallelStream().forEach(Picture::png);
        Map<String, byte[]> files = new LinkedHashMap<>();
        pictures.forEach(picture -> files.put(picture.fileName(), picture.png()));
        Stream<Picture> further = Disk.names(folder).stream()
                .filter(name -> name.matches(FURTHER_PICTURES))
                .map(name -> Picture.stored(folder.resolve(name)));
        files.put(
                FILE,
                new Report(summary, plots)
                        .page(main, Stream.concat(others.stream(), further).toList()));
        return files;
    }

    /** With no main picture, the player takes its place. */
    private byte[] page(Optional<Picture> main, List<Picture> others) {
        Assessment assessment = Assessment.in(summary);
        head();
        answer(assessment);
        main.ifPresentOrElse(this::figure, this::player);
        warnings(assessment.notes());
        if (main.isPresent()) {
            html.element("h2", "Through time");
            player();
        }
        comparison();
        html.element("h2", "More pictures");
        others.forEach(this::figure);
        closure();
        problem();
        scripts();
        return html.markup("</body>\n</html>\n").bytes();
    }

    private void head() {
        String name = texts.get("name").text();
        html.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .element("title", name + " - holistic")
                .markup("<style>" + katexStyle() + Assets.text("report.css") + "</style>\n</head>\n<body>\n")
                .element("h1", name);
        texts.get("equations").texts().forEach(equation -> html.element("div", "math", equation));
    }

    private void answer(Assessment assessment) {
        String style = switch (assessment.level()) {
            case TRUST -> "full";
            case TAKE_CARE -> "partial";
            case DO_NOT_TRUST -> "none";
        };
        html.markup("<section class=\"answer trust-" + style + "\">\n")
                .element("h2", assessment.level().heading())
                .element("p", "error", assessment.error());
        assessment.reasons().forEach(reason -> remark(reason.remark()));
        html.markup("</section>\n");
    }

    private void warnings(List<Remark> warnings) {
        if (!warnings.isEmpty()) {
            html.element("h2", "Warnings");
        }
        for (Remark warning : warnings) {
            html.markup("<div class=\"warning\">\n");
            remark(warning);
            html.markup("</div>\n");
        }
    }

    private void remark(Remark remark) {
        html.element("p", remark.opening());
        if (!remark.advice().isEmpty()) {
            html.markup("<p class=\"advice\"><b>What to do:</b> " + Html.escaped(remark.advice()) + "</p>\n");
        }
    }

    private void player() {
        html.markup(PLAYER).element("figcaption", film.caption()).markup("</figure>\n");
    }

    /** The verdict, but for the sentence that the answer holds, and the table. */
    private void comparison() {

        html.element("h2", "Comparison").markup("<ul>\n");
        Summary.verdict(summary).forEach(sentence -> html.element("li", sentence));
        html.markup("</ul>\n");
        table(summary.get("timings", "table"));
    }

    private void closure() {
        List<String> formulas = texts.get("closure").texts();
        html.element("h2", "Closure").element("p", texts.get("about").text());
        if (!formulas.isEmpty()) {
            html.markup(String.join("", formulas).length() > LONGEST_UNFOLDED ? "<details>" : "<details open>")
                    .element("summary", "Its formulas");
            formulas.forEach(formula -> html.element("div", "math closure", formula));
            html.markup("</details>\n");
        }
    }

    private void problem() {
        html.element("h2", "Problem")
                .markup("<details>")
                .element("summary", "Every setting, with the defaults filled in")
                .element("pre", Json.write(summary.get("problem").value()))
                .markup("</details>\n");
    }

    private void scripts() {
        // No "<" may stand in a script's data, or a name could end the script.
        String frames = Json.write(new Json.Compact(film.data())).replace("<", "\\u003c");
        html.markup("<script id=\"frames\" type=\"application/json\">" + frames + "</script>\n")
                .markup("<script>" + new String(Assets.katex("katex.min.js"), StandardCharsets.UTF_8) + "</script>\n")
                .markup("<script>" + Assets.text("report.js") + Assets.text(film.script()) + "</script>\n");
    }

    private void table(JsonValue table) {
        html.markup("<div class=\"comparison\"><div class=\"scroll\"><table>\n<tr>");
        table.get("header").texts().forEach(cell -> html.element("th", cell));
        for (JsonValue row : table.get("rows").items()) {
            html.markup("</tr>\n<tr>");
            row.texts().forEach(cell -> html.element("td", cell));
        }
        html.markup("</tr>\n</table></div></div>\n");
    }

    /** The style sheet needs the picture's width, to keep its text legible on a narrow screen. */
    private void figure(Picture picture) {
        html.markup("<figure class=\"picture\"><div class=\"scroll\"><img style=\"--width: " + picture.width()
                        + "px\" alt=\"" + Html.escaped(picture.caption()) + "\" src=\"")
                .markup(source(picture))
                .markup("\"></div>")
                .element("figcaption", picture.caption())
                .markup("</figure>\n");
    }

    /** The picture itself while there is room, and else the address of its file beside the page. */
    private String source(Picture picture) {
        byte[] png = picture.png();
        if (png.length > roomForPictures) {
            return URLEncoder.encode(picture.fileName(), StandardCharsets.UTF_8).replace("+", "%20");
        }
        roomForPictures -= png.length;
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    /** KaTeX's style sheet, with each font's list of files replaced by its smallest one, inline. */
    private static String katexStyle() {
        String style = new String(Assets.katex("katex.min.css"), StandardCharsets.UTF_8);
        return Pattern.compile("src:url\\((fonts/[^)]+\\.woff2)\\)[^;}]*")
                .matcher(style)
                .replaceAll(font -> "src:url(data:font/woff2;base64,"
                        + Base64.getEncoder().encodeToString(Assets.katex(font.group(1))) + ")");
    }
}
