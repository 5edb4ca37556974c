package org.holistic.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.holistic.internal.chart.Assets;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.Plots;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.experiment.Comparison;
import org.holistic.internal.experiment.Summary;
import org.holistic.internal.experiment.Verdict;
import org.holistic.internal.pde.Pde;
import org.holistic.internal.print.ClosureText;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.Notation;
import org.holistic.internal.print.Printer;
import org.holistic.internal.print.Table;
import org.holistic.internal.print.TypedEquation;
import org.holistic.internal.store.RunFolder;

/** Writes a run's plots, and one HTML page that holds everything it needs. */
public final class Report {
    public static final String FILE = "report.html";

    /** A browser takes seconds to typeset many more terms than this. */
    private static final int MOST_TERMS = 400;

    private static final String TYPESET =
            "for (const e of document.querySelectorAll('.math')) katex.render(e.textContent, e,"
                    + " {displayMode: true, fleqn: true, throwOnError: false, strict: false, maxExpand: Infinity});";

    private final StringBuilder html = new StringBuilder();

    private Report() {}

    public static void write(Comparison comparison, RunFolder folder) {
        List<Picture> pictures = Plots.of(comparison);
        pictures.forEach(picture -> folder.write(picture.fileName(), picture.png()));
        folder.write(FILE, new Report().page(comparison, pictures).getBytes(StandardCharsets.UTF_8));
    }

    private String page(Comparison comparison, List<Picture> pictures) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", comparison.problem().name() + " - holistic");
        html.append("<style>")
                .append(katexStyle())
                .append(Assets.text("report.css"))
                .append("</style>\n</head>\n<body>\n");
        element("h1", "", comparison.problem().name());
        Pde pde = comparison.problem().pde();
        pde.equations().forEach(equation -> element("div", "math", TypedEquation.latex(pde, equation)));
        comparison.failure().ifPresent(reason -> element("p", "failure", "The run failed: " + reason + "."));
        comparison.warnings().forEach(warning -> element("p", "warning", "Warning: " + warning));

        element("h2", "", "Comparison");
        Verdict verdict = new Verdict(comparison);
        table(verdict.table());
        element("p", "", String.join(" ", verdict.sentences()));
        pictures.forEach(this::figure);

        element("h2", "", "Closure");
        closure(comparison.closure());
        element("h2", "", "Problem");
        element("pre", "", Json.write(Summary.problem(comparison)));
        html.append("<script>")
                .append(new String(Assets.katex("katex.min.js"), StandardCharsets.UTF_8))
                .append("</script>\n");
        return html.append("<script>")
                .append(TYPESET)
                .append("</script>\n</body>\n</html>\n")
                .toString();
    }

    private void closure(Closure closure) {
        element("p", "", ClosureText.describe(closure));
        Printer printer = new Printer(Notation.latex(closure), true);
        for (Closure.Part part : closure.parts()) {
            element(
                    "div",
                    "math closure",
                    printer.display(printer.notation().rate(part.equation()), part.rate(), MOST_TERMS));
        }
        if (closure.parts().stream().anyMatch(part -> part.rate().size() > MOST_TERMS)) {
            element("p", "", "The closure has " + closure.size() + " terms; 'holistic derive' prints them all.");
        }
    }

    private void table(Table table) {
        html.append("<div class=\"scroll\"><table>\n<tr>");
        table.header().forEach(cell -> element("th", "", cell));
        for (List<String> row : table.rows()) {
            html.append("</tr>\n<tr>");
            row.forEach(cell -> element("td", "", cell));
        }
        html.append("</tr>\n</table></div>\n");
    }

    private void figure(Picture picture) {
        html.append("<figure><img alt=\"")
                .append(escaped(picture.caption()))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(picture.png()))
                .append("\">");
        element("figcaption", "", picture.caption());
        html.append("</figure>\n");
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
