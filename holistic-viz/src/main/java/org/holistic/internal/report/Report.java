package org.holistic.internal.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.internal.chart.Assets;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.RunPlots;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.store.Disk;

/** Writes a run's plots, and one self-contained HTML page. */
public final class Report {
    public static final String FILE = "report.html";

    private static final String PLAYER = """
            <figure class="player"><canvas id="stage"></canvas><div class="controls"><button id="play">Play</button>
            <input id="time" type="range" min="0" value="0" aria-label="Frame"><output id="clock"></output>
            <select id="quantity" aria-label="Quantity"></select></div>
            """;

    /** Pictures that are drawn elsewhere. The page shows those that the folder holds, each with the caption in its file. */
    private static final String FURTHER_PICTURES = "composite-.+\\.png";

    private final StringBuilder html = new StringBuilder();

    private long roomForPictures;

    private Report(long roomForPictures) {
        this.roomForPictures = roomForPictures;
    }

    /** The content of each file, from a run's summary and the views in its folder. */
    public static Map<String, byte[]> files(JsonValue summary, Path folder) {
        RunPlots plots = RunPlots.read(summary, folder);
        List<Picture> pictures = plots.pictures();
        pictures.parallelStream().forEach(Picture::png);
        Map<String, byte[]> files = new LinkedHashMap<>();
        pictures.forEach(picture -> files.put(picture.fileName(), picture.png()));
        Stream<Picture> further = Disk.names(folder).stream()
                .filter(name -> name.matches(FURTHER_PICTURES))
                .map(name -> Picture.stored(folder.resolve(name)));
        List<Picture> shown = Stream.concat(pictures.stream(), further).toList();
        files.put(
                FILE,
                new Report(plots.roomForPictures()).page(summary, plots, shown).getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private String page(JsonValue summary, RunPlots plots, List<Picture> pictures) {
        RunPlots.Film film = plots.film();
        JsonValue texts = plots.views().texts();
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", texts.get("name").text() + " - holistic");
        html.append("<style>")
                .append(katexStyle())
                .append(Assets.text("report.css"))
                .append("</style>\n</head>\n<body>\n");
        element("h1", "", texts.get("name").text());
        texts.get("equations").texts().forEach(equation -> element("div", "math", equation));
        summary.find("failure").ifPresent(reason -> element("p", "failure", "The run failed: " + reason.text() + "."));
        summary.get("warnings").texts().forEach(warning -> element("p", "warning", "Warning: " + warning));

        element("h2", "", "Comparison");
        table(summary.get("timings", "table"));
        element("p", "", String.join(" ", summary.get("timings", "verdict").texts()));
        html.append(PLAYER);
        element("figcaption", "", film.caption());
        html.append("</figure>\n");
        pictures.forEach(this::figure);

        element("h2", "", "Closure");
        element("p", "", texts.get("about").text());
        texts.get("closure").texts().forEach(rate -> element("div", "math closure", rate));
        element("h2", "", "Problem");
        element("pre", "", Json.write(summary.get("problem").value()));

        // No "<" may stand in a script's data, or a name could end the script.
        String frames = Json.write(new Json.Compact(film.data()))
                .replace("<", "\\u003c")
                .replace(", ", ",");
        html.append("<script id=\"frames\" type=\"application/json\">")
                .append(frames)
                .append("</script>\n");
        html.append("<script>")
                .append(new String(Assets.katex("katex.min.js"), StandardCharsets.UTF_8))
                .append("</script>\n");
        return html.append("<script>")
                .append(Assets.text("report.js"))
                .append(Assets.text(film.script()))
                .append("</script>\n</body>\n</html>\n")
                .toString();
    }

    private void table(JsonValue table) {
        html.append("<div class=\"scroll\"><table>\n<tr>");
        table.get("header").texts().forEach(cell -> element("th", "", cell));
        for (JsonValue row : table.get("rows").items()) {
            html.append("</tr>\n<tr>");
            row.texts().forEach(cell -> element("td", "", cell));
        }
        html.append("</tr>\n</table></div>\n");
    }

    private void figure(Picture picture) {
        html.append("<figure><img alt=\"")
                .append(escaped(picture.caption()))
                .append("\" src=\"")
                .append(source(picture))
                .append("\">");
        element("figcaption", "", picture.caption());
        html.append("</figure>\n");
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

    private void element(String tag, String style, String text) {
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        html.append(escaped(text)).append("</").append(tag).append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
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
