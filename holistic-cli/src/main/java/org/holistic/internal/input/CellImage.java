package org.holistic.internal.input;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.holistic.InputException;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads a cell's pixels from a PNG or a TIFF, in which each named colour stands for a value. The top row is the largest y. */
final class CellImage {
    private static final Colour WHITE = new Colour(1, 1, 1);

    /** Half a step of an 8-bit channel, within which a pixel has a named colour. */
    private static final double SAME = 0.5 / 255;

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

    /** Whether a file begins as a PNG or a TIFF does. */
    static boolean isImage(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        return List.of("\u0089PNG", "II*\0", "MM\0*").contains(start);
    }

    CellPattern read(Consumer<String> notes) {
        BufferedImage image = decode(notes);
        int columns = image.getWidth();
        int rows = image.getHeight();
        double[] pixels = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                pixels[(rows - 1 - row) * columns + column] =
                        values.get(classify(colour(image, column, row), column, row));
            }
        }
        report(columns, rows, notes);
        return CellPattern.ofPixels(pixels, columns);
    }

    private BufferedImage decode(Consumer<String> notes) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        if (!isImage(bytes)) {
            throw new InputException(file + ": not a PNG or a TIFF; save the picture as one of them");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(bytes[1] == 'P' ? "png" : "tiff")
                .next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in);
            CellMatrix.checkSize(file, (long) reader.getWidth(0) * reader.getHeight(0));
            BufferedImage image = reader.read(0);
            int space = image.getColorModel().getColorSpace().getType();
            if (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) {
                throw new InputException(file + ": its colours are neither grey nor RGB; save it as RGB");
            }
            if (reader.getNumImages(true) > 1) {
                notes.accept(file + ": holds several pages, of which the first is the cell.");
            }
            return image;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders answer a damaged file with all kinds of unchecked exceptions.
            throw new InputException(
                    file + ": the picture is damaged, or of a kind that is not read; save it as a plain PNG");
        } finally {
            reader.dispose();
        }
    }

    /** The stored colour, laid on white. getRGB would change the greys, which it takes to be linear in light. */
    private Colour colour(BufferedImage image, int column, int row) {
        ColorModel model = image.getColorModel();
        float[] parts = model.getNormalizedComponents(image.getRaster().getDataElements(column, row, null), null, 0);
        int step = model.getNumColorComponents() == 1 ? 0 : 1;
        Colour colour = new Colour(parts[0], parts[step], parts[2 * step]);
        for (float part : parts) {
            if (!(part >= 0 && part <= 1)) {
                throw new InputException(file + ": its pixels are numbers, not colours; save them with numpy.save, and"
                        + " give that as { file = \"cell.npy\" }");
            }
        }
        double opacity = model.hasAlpha() ? parts[parts.length - 1] : 1;
        transparent += opacity < 1 ? 1 : 0;
        return WHITE.blend(colour, opacity);
    }

    /** The number of the nearest named colour. */
    private int classify(Colour colour, int column, int row) {
        int nearest = 0;
        for (int k = 1; k < colours.size(); k++) {
            nearest = colour.distance(colours.get(k)) < colour.distance(colours.get(nearest)) ? k : nearest;
        }
        counts[nearest]++;
        if (colour.distance(colours.get(nearest)) > SAME) {
            Supplier<String> place = () -> colour.hex() + " in column " + (column + 1) + " of row " + (row + 1);
            firstShade = shades++ == 0 ? place.get() : firstShade;
            if (colours.stream()
                    .allMatch(from -> colours.stream().allMatch(to -> colour.distanceToBlend(from, to) > STRAY))) {
                firstStray = strays++ == 0 ? place.get() : firstStray;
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
        } else if (shades > 0
                && Arrays.stream(counts).filter(count -> count > 0).count() == 1) {
            throw new InputException(
                    file + ": all its shades, such as " + firstShade + ", are nearest to one named colour,"
                            + " which would leave a uniform cell; name the colours that the picture has");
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
