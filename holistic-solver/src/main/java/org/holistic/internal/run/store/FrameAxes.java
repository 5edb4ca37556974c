package org.holistic.internal.run.store;

import java.util.List;
import org.holistic.internal.grid.Grid;

/** The grid of a frame along x and, in two dimensions, along y. In a row of the frame, x varies fastest. */
record FrameAxes(List<Grid> grids) {
    List<String> names() {
        return List.of("x", "y").subList(0, grids.size());
    }

    int points() {
        return grids.stream().mapToInt(Grid::elements).reduce(1, Math::multiplyExact);
    }
}
