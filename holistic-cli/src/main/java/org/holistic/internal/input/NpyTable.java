package org.holistic.internal.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.symbolic.polynomial.Rational;

/** A NumPy array as a table: values, a few columns or rows of them, or frames by elements of which the last is taken. */
final class NpyTable implements DataTable.Origin {
    private static final Pattern OF_A_RUN = Pattern.compile("(holistic|classical|reference)_.+\\.npy");
    /** A place, a real part and an imaginary part. */
    private static final int MOST_COLUMNS = 3;

    private final List<DataTable.Column> columns = new ArrayList<>();
    private final Optional<String> part;

    static DataTable read(Path file, NpyArray array, DataTable.Limit limit, Consumer<String> warnings) {
        NpyTable origin = new NpyTable(file, array, warnings);
        DataTable table = new DataTable(file, origin.columns, origin);
        if (table.rows() > limit.rows()) {
            throw table.error(limit.message());
        }
        return table;
    }

    private NpyTable(Path file, NpyArray array, Consumer<String> warnings) {
        List<Integer> shape = array.shape();
        if (shape.size() > 2 && shape.stream().filter(size -> size > 1).count() > 1) {
            throw new InputException(file + ": the array has " + shape.size() + " dimensions; expected 1 or 2");
        }
        int width = shape.size() == 2 ? shape.get(1) : 1;
        int height = array.real().length / width;
        boolean ofRun = shape.size() == 2
                && OF_A_RUN.matcher(String.valueOf(file.getFileName())).matches();
        boolean framed = ofRun || Math.min(width, height) > MOST_COLUMNS;
        part = framed ? Optional.of("the last of " + height + " frames") : Optional.empty();
        if (framed) {
            Optional.of(file.resolveSibling("x.npy"))
                    .filter(centres -> ofRun && Files.isRegularFile(centres))
                    .map(NpyArray::read)
                    .filter(centres -> centres.shape().equals(List.of(width)))
                    .ifPresentOrElse(
                            centres -> add("x", centres, 0, 1, width),
                            () -> warnings.accept(file + ": taken as " + height + " frames of " + width
                                    + " evenly spread values. A run's array has its places only in its own folder."));
            add("", array, (height - 1) * width, 1, width);
        } else if (width <= MOST_COLUMNS && (height > 1 || width < MOST_COLUMNS)) {
            IntStream.range(0, width).forEach(column -> add("", array, column, width, height));
        } else {
            IntStream.range(0, height).forEach(row -> add("", array, row * width, 1, width));
        }
    }

    private void add(String name, NpyArray array, int first, int stride, int count) {
        UnaryOperator<double[]> slice = all -> IntStream.range(0, count)
                .mapToDouble(k -> all[first + k * stride])
                .toArray();
        columns.add(new DataTable.Column(
                name, slice.apply(array.real()), array.imaginary().map(slice).orElse(null)));
    }

    @Override
    public String place(int row) {
        return "index " + row;
    }

    @Override
    public String fault(int row, int column) {
        return "the value is not a finite real number";
    }

    @Override
    public List<Rational> exact(int column) {
        return Arrays.stream(columns.get(column).real)
                .mapToObj(Rational::ofDecimal)
                .toList();
    }

    @Override
    public Optional<String> part() {
        return part;
    }
}
