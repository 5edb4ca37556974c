package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.holistic.InputException;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.SampledSurface;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * Values on an even grid, from a NumPy array or from text, which fill a composite's cell or a rectangle.
 *
 * @param values row by row, from the smallest y
 * @param note how the file was read
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record CellMatrix(Path file, double[] values, Coordinates x, Coordinates y, String note) {
    private static final DataTable.Limit LIMIT = new DataTable.Limit(
            CellPattern.MOST_PIXELS, "a matrix or a picture is limited to " + CellPattern.MOST_PIXELS + " pixels");

    /** Reads the values of a field or a coefficient, whose name picks its column in a table of x, y and values. */
    static CellMatrix read(Path file, String name, Consumer<String> notes) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        if (CellImage.isImage(bytes)) {
            throw new InputException(
                    file
                            + ": a picture, not a matrix; for a medium, write { image = \"...\", values = { black = 10, white = 1 } }");
        }
        CellMatrix matrix;
        if (NpyArray.isNpy(bytes)) {
            matrix = ofArray(file, NpyArray.parse(file, bytes), name);
        } else {
            TextTable text = TextTable.asWritten(file, TextFile.text(file, bytes), List.of("x", "y", name), LIMIT);
            DataTable table = text.table();
            // pandas numbers the columns that have no names.
            boolean numbered =
                    table.rows() > 1 && text.layout().data().get(0).cells().equals(List.of("0", "1", "2"));
            matrix = LongTable.read(numbered ? text.withoutFirstRow() : table, name)
                    .orElseGet(() -> new WideTable(text, table).matrix(name));
        }
        checkSize(file, matrix.values.length);
        notes.accept(matrix.note);
        return matrix;
    }

    static void checkSize(Path file, long pixels) {
        if (pixels > LIMIT.rows()) {
            throw new InputException(file + ": " + LIMIT.message());
        }
    }

    static String size(Coordinates x, Coordinates y) {
        return "a matrix of " + x.count() + " pixels in x by " + y.count() + " in y";
    }

    private static CellMatrix ofArray(Path file, NpyArray array, String name) {
        if (array.shape().size() != 2) {
            throw new InputException(file + ": expected an array of y by x, but this one's shape is " + array.shape());
        } else if (array.imaginary().isPresent()) {
            throw new InputException(file + ": the values of a matrix must be real");
        }
        double[] pixels = array.real();
        Coordinates x = Coordinates.numbering(array.shape().get(1));
        Coordinates y = Coordinates.numbering(array.shape().get(0));
        checkSize(file, pixels.length);
        for (int k = 0; k < pixels.length; k++) {
            if (!Double.isFinite(pixels[k])) {
                throw new InputException(
                        file + ": the value at [" + k / x.count() + ", " + k % x.count() + "] is " + pixels[k]);
            }
        }
        Optional<CellMatrix> listed = x.count() == LongTable.COLUMNS
                ? LongTable.read(NpyTable.read(file, array, LIMIT, warning -> {}), name)
                : Optional.empty();
        return listed.orElseGet(() ->
                new CellMatrix(file, pixels, x, y, file + ": " + size(x, y) + ", whose first row is the smallest y."));
    }

    /** The pixels of a cell. Places that are one period of it also say where the pixels begin. */
    CellPattern pattern(double width, double height, Consumer<String> notes) {
        Coordinates.Cells across = x.cells(0, width, true).orElseGet(() -> stretched("x", x, 0, width, notes));
        Coordinates.Cells up = y.cells(0, height, true).orElseGet(() -> stretched("y", y, 0, height, notes));
        CellPattern pixels = CellPattern.ofPixels(within(across, up), across.count());
        double right = wholePixels(across);
        double above = wholePixels(up);
        return right == 0 && above == 0
                ? pixels
                : new CellPattern((a, b) -> pixels.at(a - right, b - above), pixels.columns(), pixels.rows());
    }

    /** Where the first pixel begins, as a share of the period. The meshes need pixels that begin with the cell. */
    private static double wholePixels(Coordinates.Cells cells) {
        return Math.floor(cells.from() / (cells.to() - cells.from()) * cells.count() + 0.75) / cells.count();
    }

    /** The field on a rectangle. */
    Surface surface(Domain domain, Consumer<String> notes) {
        Coordinates.Cells across = cover("x", x, domain.x(), notes);
        Coordinates.Cells up = cover("y", y, domain.y(), notes);
        return new SampledSurface(
                new Domain(List.of(grid(across, domain.x()), grid(up, domain.y()))), within(across, up));
    }

    private static Grid grid(Coordinates.Cells cells, Grid axis) {
        return new Grid(cells.from(), cells.to(), cells.count(), axis.ends(), Optional.empty());
    }

    private Coordinates.Cells cover(String name, Coordinates places, Grid axis, Consumer<String> notes) {
        return places.cells(axis.from(), axis.to(), axis.periodic()).orElseGet(() -> {
            if (!places.areWhole()) {
                throw new InputException(file + ": " + name + " runs " + places.range()
                        + (axis.periodic() ? ", which is not one period of" : ", which does not cover")
                        + " the domain from " + Numbers.brief(axis.from()) + " to " + Numbers.brief(axis.to())
                        + "; change the domain, or save the values alone as .npy to fill it");
            }
            return stretched(name, places, axis.from(), axis.to(), notes);
        });
    }

    private Coordinates.Cells stretched(
            String name, Coordinates places, double from, double to, Consumer<String> notes) {
        notes.accept(file + ": " + name + " runs " + places.range() + ", and gives only the order of the pixels, which"
                + " are spread from " + Numbers.brief(from) + " to " + Numbers.brief(to) + ".");
        return new Coordinates.Cells(from, to, places.count());
    }

    /** The values without a last column or row that repeats the first. */
    private double[] within(Coordinates.Cells across, Coordinates.Cells up) {
        double[] kept = new double[across.count() * up.count()];
        Arrays.setAll(kept, k -> values[k / across.count() * x.count() + k % across.count()]);
        return kept;
    }
}
