package org.holistic.internal.input;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads a cell's pixels from a picture, in which each named colour stands for a value. The top row is the largest y. */
final class CellImage {
    /** A pixel has a named colour within this, which is less than a step of a 32-bit channel. */
    private static final double SAME = 1e-12;

    /** A pixel further than this from every blend of two named colours is of some other material. */
    private static final double STRAY = 0.12;

    /** The share of such pixels that is put down to noise, and to corners where three colours meet. */
    private static final double MOST_STRAYS = 0.002;

    private final Path file;
    private final List<String> names = new ArrayList<>();
    private final List<Colour> colours = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final long[] counts;
    private long shades;
    private long strays;
    private long transparent;
    private String firstShade = "";
    private String firstStray = "";

    CellImage(Setting image, Map<String, Setting> table, Map<String, Double> parameters) {
        file = image.file();
        if (table.size() < 2) {
            throw image.error(
                    "needs the values of two or more colours beside it, such as values = { black = 10, white = 1 }");
        }
        new TreeMap<>(table).forEach((name, setting) -> {
            Colour colour = Colour.named(name, setting);
            if (colours.contains(colour)) {
                throw setting.error("the colour " + colour.hex() + " is given twice");
            }
            names.add(name);
            colours.add(colour);
            values.add(setting.number(parameters));
        });
        counts = new long[names.size()];
    }

    /** Whether a file begins as a PNG, a TIFF, a BigTIFF or a JPEG does. */
    static boolean isImage(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        return start.matches("(?s)\\x89PNG|II[*+]\\x00|MM\\x00[*+]|\\xFF\\xD8\\xFF.");
    }

    CellPattern read(Consumer<String> notes) {
        Pixels image = PictureFile.read(file, notes);
        int columns = image.columns();
        int rows = image.rows();
        double[] pixels = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                pixels[(rows - 1 - row) * columns + column] = values.get(classify(image, column, row));
            }
        }
        report(columns, rows, notes);
        if (image.isTurned()) {
            notes.accept(file + ": is turned or mirrored as its orientation tag, " + image.orientation() + ", says.");
        }
        if (image.spareChannels() > 0) {
            notes.accept(file + ": has channels that are neither colour nor opacity, which are not used.");
        }
        return CellPattern.ofPixels(pixels, columns);
    }

    /** The number of the nearest named colour. */
    private int classify(Pixels image, int column, int row) {
        Colour colour = image.colour(column, row);
        if (!colour.isInRange()) {
            throw new InputException(file + ": its pixels are numbers, not colours; save them with numpy.save, and"
                    + " give that as { file = \"cell.npy\" }");
        }
        transparent += image.opacity(column, row) < 1 ? 1 : 0;
        int nearest = 0;
        for (int k = 1; k < colours.size(); k++) {
            nearest = colour.distance(colours.get(k)) < colour.distance(colours.get(nearest)) ? k : nearest;
        }
        counts[nearest]++;
        if (colour.distance(colours.get(nearest)) > SAME) {
            firstShade = shades++ == 0 ? image.describe(column, row) : firstShade;
            if (colours.stream()
                    .allMatch(from -> colours.stream().allMatch(to -> colour.distanceToBlend(from, to) > STRAY))) {
                firstStray = strays++ == 0 ? image.describe(column, row) : firstStray;
            }
        }
        return nearest;
    }

    private void report(int columns, int rows, Consumer<String> notes) {
        LongFunction<String> share = count -> Numbers.brief(100.0 * (double) count / columns / rows) + "%";
        if ((double) strays > MOST_STRAYS * columns * rows) {
            throw new InputException(
                    file + ": " + share.apply(strays) + " of the pixels are neither a named colour nor a"
                            + " shade between two, such as " + firstStray + "; add that colour to the values");
        }
        boolean uniform = Arrays.stream(counts).filter(count -> count > 0).count() == 1;
        if (uniform && shades > 0) {
            throw new InputException(file + ": all its shades, such as " + firstShade + ", are nearest to one named"
                    + " colour, which would leave a uniform cell; name the colours that the picture has, or save its"
                    + " levels with numpy.save and give that as { file = \"cell.npy\" }");
        } else if (uniform && transparent > 0) {
            throw new InputException(file + ": " + share.apply(transparent) + " of the pixels are not opaque, and to"
                    + " lay them on white would leave a uniform cell; save the picture without its alpha channel");
        }
        notes.accept(file + ": " + columns + " by " + rows + " pixels, "
                + IntStream.range(0, counts.length)
                        .mapToObj(k -> share.apply(counts[k]) + " " + names.get(k))
                        .collect(Collectors.joining(", "))
                + ".");
        if (transparent > 0) {
            notes.accept(
                    file + ": " + share.apply(transparent) + " of the pixels are not opaque, and are laid on white.");
        }
        if (shades > 0) {
            notes.accept(file + ": " + share.apply(shades) + " of the pixels are other shades, such as " + firstShade
                    + ". They are thresholded: each takes the nearest named colour.");
        }
    }
}
