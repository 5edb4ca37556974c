package org.holistic.internal.input;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A colour as a picture stores it, with each channel from 0 to 1. */
record Colour(double red, double green, double blue) {
    /** The corners of the colour cube, and the grey in its middle. */
    private static final Map<String, String> NAMES = new TreeMap<>(Map.of(
            "black", "#000000", "white", "#ffffff", "grey", "#808080", "gray", "#808080", "red", "#ff0000", "green",
            "#00ff00", "blue", "#0000ff", "yellow", "#ffff00", "cyan", "#00ffff", "magenta", "#ff00ff"));

    /** Reads a name, "#rrggbb" or "#rgb". */
    static Colour named(String name, Setting setting) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        String hex = NAMES.getOrDefault(lower, lower).replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
        if (!hex.matches("#[0-9a-f]{6}")) {
            throw setting.error(
                    "'" + name + "' is no colour; write \"#rrggbb\" or one of " + String.join(", ", NAMES.keySet()));
        }
        return of(Integer.parseInt(hex.substring(1), 16));
    }

    static Colour of(int rgb) {
        return new Colour(((rgb >> 16) & 255) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0);
    }

    /** Whether each channel is from 0 to 1, but for the rounding of one that was multiplied by an opacity. */
    boolean isInRange() {
        return Math.min(red, Math.min(green, blue)) >= 0 && Math.max(red, Math.max(green, blue)) <= 1 + 1e-9;
    }

    /** The root mean square of the channels' differences, so that black and white are 1 apart. */
    double distance(Colour other) {
        return Math.sqrt(dot(other, other) / 3);
    }

    /** The distance to the nearest mixture of two colours. */
    double distanceToBlend(Colour from, Colour to) {
        double share = from.equals(to) ? 0 : Math.max(0, Math.min(1, from.dot(this, to) / from.dot(to, to)));
        return distance(from.blend(to, share));
    }

    Colour blend(Colour to, double share) {
        return new Colour(
                red + share * (to.red - red), green + share * (to.green - green), blue + share * (to.blue - blue));
    }

    /** The scalar product of the steps from here to two colours. */
    private double dot(Colour a, Colour b) {
        return (a.red - red) * (b.red - red)
                + (a.green - green) * (b.green - green)
                + (a.blue - blue) * (b.blue - blue);
    }

    String hex() {
        return String.format(
                Locale.ROOT, "#%02x%02x%02x", Math.round(255 * red), Math.round(255 * green), Math.round(255 * blue));
    }
}
