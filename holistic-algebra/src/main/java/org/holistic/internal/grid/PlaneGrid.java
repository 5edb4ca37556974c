package org.holistic.internal.grid;

/** A rectangle cut into elements along each axis. Values on it lie in one row, with x varying fastest. */
public record PlaneGrid(Grid x, Grid y) {
    public Grid along(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    public int elements() {
        return x.elements() * y.elements();
    }

    public boolean isTorus() {
        return x.periodic() && y.periodic();
    }

    /** The share of the rectangle that an element covers. */
    public double share(int element) {
        return x.width(element % x.elements()) / x.length() * y.width(element / x.elements()) / y.length();
    }

    public PlaneGrid withElements(int alongX, int alongY) {
        return new PlaneGrid(x.withElements(alongX), y.withElements(alongY));
    }
}
