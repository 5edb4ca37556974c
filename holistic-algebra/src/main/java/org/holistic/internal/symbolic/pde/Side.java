package org.holistic.internal.symbolic.pde;

/** An end of the domain. */
public enum Side {
    LEFT,
    RIGHT;

    /** The sign of a step from this end into the domain. */
    public int inward() {
        return this == LEFT ? 1 : -1;
    }

    public String spelling() {
        return this == LEFT ? "left" : "right";
    }
}
