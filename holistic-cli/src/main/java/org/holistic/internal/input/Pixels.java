package org.holistic.internal.input;

import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * A picture's samples, by column and row from the top left as a viewer shows it.
 *
 * @param inverted whether level 0 is white
 * @param channels how many samples each pixel has in the file
 * @param orientation the tag of TIFF and Exif: 2 to 4 mirror the stored picture, and 5 to 8 also exchange its axes
 */
record Pixels(Raster raster, ColorModel model, boolean inverted, boolean signed, int channels, int orientation) {
    private static final Colour WHITE = new Colour(1, 1, 1);

    boolean isTurned() {
        return orientation >= 2 && orientation <= 8;
    }

    private boolean isTransposed() {
        return isTurned() && orientation >= 5;
    }

    int columns() {
        return isTransposed() ? raster.getHeight() : raster.getWidth();
    }

    int rows() {
        return isTransposed() ? raster.getWidth() : raster.getHeight();
    }

    /** The channels that are neither colour nor opacity. */
    int spareChannels() {
        return Math.max(0, channels - colourChannels() - (model.hasAlpha() ? 1 : 0));
    }

    private boolean hasPalette() {
        return !(model instanceof ComponentColorModel || model instanceof DirectColorModel);
    }

    private int colourChannels() {
        return hasPalette() ? 1 : model.getColorSpace().getNumComponents();
    }

    /** A sample as it is stored, such as a grey level or a number in the palette. */
    double level(int column, int row, int channel) {
        int x = isTransposed() ? row : column;
        int y = isTransposed() ? column : row;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        double sample = raster.getSampleDouble(
                fromRight ? raster.getWidth() - 1 - x : x, fromBottom ? raster.getHeight() - 1 - y : y, channel);
        return sample < 0 && !signed && !isFloating() ? sample + 0x1p32 : sample;
    }

    private boolean isFloating() {
        return raster.getTransferType() == DataBuffer.TYPE_FLOAT || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
    }

    private double fullLevel(int channel) {
        int bits = model.getComponentSize(channel);
        return isFloating() ? 1 : (double) ((1L << (signed && bits > 8 ? bits - 1 : bits)) - 1);
    }

    double opacity(int column, int row) {
        if (hasPalette() && raster.getNumBands() == 1) {
            return model.getAlpha((int) level(column, row, 0)) / 255.0;
        }
        return model.hasAlpha() ? level(column, row, colourChannels()) / fullLevel(colourChannels()) : 1;
    }

    /** The stored colour, laid on white. getRGB would change the greys, which it takes to be linear in light. */
    Colour colour(int column, int row) {
        double opacity = opacity(column, row);
        int step = colourChannels() / 3;
        Colour stored = hasPalette()
                ? Colour.of(model.getRGB((int) level(column, row, 0)))
                : new Colour(
                        level(column, row, 0) / fullLevel(0),
                        level(column, row, step) / fullLevel(step),
                        level(column, row, 2 * step) / fullLevel(2 * step));
        double scale = model.isAlphaPremultiplied() && opacity > 0 ? 1 / opacity : 1;
        Colour plain = new Colour(scale * stored.red(), scale * stored.green(), scale * stored.blue());
        return WHITE.blend(
                inverted ? new Colour(1 - plain.red(), 1 - plain.green(), 1 - plain.blue()) : plain, opacity);
    }

    /** A pixel's colour and place, with its level if that is finer than a colour's name can say. */
    String describe(int column, int row) {
        boolean fine = !hasPalette() && model.getComponentSize(0) > 8;
        return colour(column, row).hex()
                + (fine
                        ? " (level " + Numbers.rounded(level(column, row, 0), 10) + " of " + (long) fullLevel(0) + ")"
                        : "")
                + " in column " + (column + 1) + " of row " + (row + 1);
    }
}
