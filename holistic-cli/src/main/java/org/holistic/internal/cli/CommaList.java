package org.holistic.internal.cli;

import java.util.ArrayList;
import java.util.List;

/** Splits an option's value at its commas. */
final class CommaList {
    private CommaList() {}

    /** A comma within brackets or quotes belongs to an item. */
    static List<String> split(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            quoted ^= c == '"';
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0 && !quoted) {
                items.add(text.substring(start, k).strip());
                start = k + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }
}
