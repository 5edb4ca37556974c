package org.holistic.internal.grid;

/** How a grid goes on beyond its ends. */
public enum Ends {
    /** It repeats, so that it is a ring. */
    PERIODIC,
    /** It stops at walls, and an element beyond one is the mirror image of an element within. */
    BOUNDED;

    /** The element, of so many, that any other is a copy or a mirror image of. */
    int original(int element, int elements) {
        int folded = Math.floorMod(element, this == PERIODIC ? elements : 2 * elements);
        return folded < elements ? folded : 2 * elements - 1 - folded;
    }
}
