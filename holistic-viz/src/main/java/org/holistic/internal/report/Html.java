package org.holistic.internal.report;

import java.nio.charset.StandardCharsets;

/** The text of a page, as it is put together. */
final class Html {
    private final StringBuilder text = new StringBuilder();

    /** Adds markup as it stands. */
    Html markup(String markup) {
        text.append(markup);
        return this;
    }

    /** Adds an element that holds plain text. */
    Html element(String tag, String content) {
        return markup("<" + tag + ">" + escaped(content) + "</" + tag + ">\n");
    }

    Html element(String tag, String styleClass, String content) {
        return markup("<" + tag + " class=\"" + styleClass + "\">" + escaped(content) + "</" + tag + ">\n");
    }

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
