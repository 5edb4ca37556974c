package org.holistic.internal.grid;

import java.util.Arrays;
import java.util.Locale;
import org.holistic.internal.symbolic.pde.Side;

/** A side of a rectangle. */
public enum Face {
    LEFT(Axis.X, Side.LEFT),
    RIGHT(Axis.X, Side.RIGHT),
    BOTTOM(Axis.Y, Side.LEFT),
    TOP(Axis.Y, Side.RIGHT);

    private final Axis axis;
    private final Side side;

    Face(Axis axis, Side side) {
        this.axis = axis;
        this.side = side;
    }

    public static Face of(Axis axis, Side side) {
        return Arrays.stream(values())
                .filter(face -> face.axis == axis && face.side == side)
                .findFirst()
                .orElseThrow();
    }

    /** The axis that crosses it. */
    public Axis axis() {
        return axis;
    }

    /** The end of that axis at which it stands. */
    public Side side() {
        return side;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }
}
