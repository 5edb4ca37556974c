package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.medium.cell.CellPattern;

/** Reads a cell's pixels from a NumPy array or from text. The first row is the smallest y, as in a run's own arrays. */
final class CellMatrix {
    private final Path file;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final Numerals numerals = new Numerals();
    private int columns;
    private int rows;

    /** 1 if each row begins with its number, as pandas and R write it. */
    private int labels;

    private CellMatrix(Path file) {
        this.file = file;
    }

    static CellPattern read(Path file, Consumer<String> notes) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        if (CellImage.isImage(bytes)) {
            throw new InputException(
                    file
                            + ": a picture, not a matrix; for a medium, write { image = \"...\", values = { black = 10, white = 1 } }");
        }
        CellPattern pattern = NpyArray.isNpy(bytes)
                ? ofArray(file, NpyArray.parse(file, bytes))
                : new CellMatrix(file).ofText(TextFile.text(file, bytes));
        notes.accept(file + ": a matrix of " + pattern.columns() + " pixels in x by " + pattern.rows()
                + " in y, whose first row is the smallest y.");
        return pattern;
    }

    static void checkSize(Path file, long pixels) {
        if (pixels > CellPattern.MOST_PIXELS) {
            throw new InputException(
                    file + ": a matrix or a picture is limited to " + CellPattern.MOST_PIXELS + " pixels");
        }
    }

    private static CellPattern ofArray(Path file, NpyArray array) {
        if (array.shape().size() != 2) {
            throw new InputException(file + ": expected an array of y by x, but this one's shape is " + array.shape());
        } else if (array.imaginary().isPresent()) {
            throw new InputException(file + ": the values of a matrix must be real");
        }
        double[] pixels = array.real();
        int columns = array.shape().get(1);
        checkSize(file, pixels.length);
        for (int k = 0; k < pixels.length; k++) {
            if (!Double.isFinite(pixels[k])) {
                throw new InputException(
                        file + ": the value at [" + k / columns + ", " + k % columns + "] is " + pixels[k]);
            }
        }
        return CellPattern.ofPixels(pixels, columns);
    }

    private CellPattern ofText(String text) {
        TextRows.Scan scan = TextRows.split(file, text, TextRows.separator(text));
        scan.whileTrue(row -> {
            row.cells().forEach(numerals::learnFrom);
            return numerals.marksKnown() == 0;
        });
        scan.whileTrue(row -> {
            if (rows == 0 && isHeader(row)) {
                labels = row.cell(0).isEmpty() ? 1 : 0;
            } else if (!row.isComment()) {
                add(row);
            }
            return true;
        });
        if (rows == 0) {
            throw new InputException(file + ": holds no numbers");
        }
        return CellPattern.ofPixels(values.build().toArray(), columns);
    }

    /** A title or column names, which pandas counts from 0. */
    private static boolean isHeader(TextRows.Row row) {
        List<String> cells = row.cells();
        return !row.holdsData()
                || (cells.size() > 2
                        && TextLayout.countsFromZero(cells.subList(row.cell(0).isEmpty() ? 1 : 0, cells.size())));
    }

    private void add(TextRows.Row row) {
        int count = row.cells().size() - labels;
        columns = rows == 0 ? count : columns;
        if (count != columns || count < 1) {
            throw new InputException(
                    file + ", line " + row.line() + ": " + count + " values, where the first row has " + columns);
        }
        checkSize(file, (rows + 1L) * columns);
        for (int k = labels; k < row.cells().size(); k++) {
            double plain = numerals.plain(row.cell(k));
            Complex value = Double.isNaN(plain) ? numerals.complexOrNaN(row.cell(k)) : new Complex(plain);
            if (!Double.isFinite(value.getReal()) || value.getImaginary() != 0) {
                throw new InputException(
                        file + ", line " + row.line() + ": " + numerals.fault(row.cell(k)) + " in column " + (k + 1));
            }
            values.add(value.getReal());
        }
        rows++;
    }
}
