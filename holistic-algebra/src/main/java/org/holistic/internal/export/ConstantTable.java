package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;

/** A constant table of an exported smooth closure. No row is there twice, and all indices in it count from 0. */
record ConstantTable<N extends Number>(String name, String comment, int columns, List<List<N>> rows) {
    ConstantTable(String name, String comment, int columns) {
        this(name, comment, columns, new ArrayList<>());
    }

    /** The number of a row, which is added if it is new. */
    int index(List<N> row) {
        if (!rows.contains(row)) {
            rows.add(row);
        }
        return rows.indexOf(row);
    }

    boolean isWhole() {
        return rows.stream().flatMap(List::stream).allMatch(Integer.class::isInstance);
    }
}
