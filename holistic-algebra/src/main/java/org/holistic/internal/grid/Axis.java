package org.holistic.internal.grid;

/** A direction in the plane. */
public enum Axis {
    X,
    Y;

    public Axis other() {
        return this == X ? Y : X;
    }
}
