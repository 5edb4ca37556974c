package org.holistic.internal.medium.cell;

/** One period of the composite in C u_t = div(kappa grad u), or in the same with u_tt. Both coefficients are positive. */
public record UnitCell(double width, double height, CellPattern kappa, CellPattern capacity) {
    public UnitCell(double width, double height, CellPattern kappa) {
        this(width, height, kappa, CellPattern.constant(1));
    }

    /** The pixels across, of which a mesh should have a multiple. */
    public int columns() {
        return Math.max(kappa.columns(), capacity.columns());
    }

    public int rows() {
        return Math.max(kappa.rows(), capacity.rows());
    }
}
