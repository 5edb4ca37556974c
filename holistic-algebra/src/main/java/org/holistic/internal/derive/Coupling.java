package org.holistic.internal.derive;

/** How elements are tied to their neighbours. */
public enum Coupling {
    /** Conditions at the edges that keep a self-adjoint operator so. */
    SELF_ADJOINT,
    /** Each element's field, continued to its neighbours' centres, meets their values. */
    OVERLAP;

    /** The most derivatives that a closure of this order can hold. */
    public int derivatives(int order) {
        return this == OVERLAP ? 2 * order : order;
    }

    /** The power of gamma at which a derivative first appears. */
    public int firstPower(int derivative) {
        return this == OVERLAP ? (derivative + 1) / 2 : derivative;
    }

    public String spelling() {
        return this == OVERLAP ? "overlap" : "self-adjoint";
    }
}
