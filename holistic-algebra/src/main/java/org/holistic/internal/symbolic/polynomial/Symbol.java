package org.holistic.internal.symbolic.polynomial;

import org.jspecify.annotations.Nullable;

/**
 * An indeterminate of a polynomial. Each kind is a type of its own, so a user's {@code gamma} or {@code H} never
 * clashes with the derivation's.
 */
public sealed interface Symbol {
    /** Whether the symbol takes a value in each element, and so carries an offset. */
    default boolean moves() {
        return false;
    }

    /** The field that a grid value or a jet belongs to; null for any other symbol. */
    static @Nullable Field fieldOf(Symbol symbol) {
        if (symbol instanceof Jet jet) {
            return jet.field();
        }
        return symbol instanceof Field field ? field : null;
    }

    /** Whether the symbol depends on the widths of unequal elements alone. */
    static boolean isGeometry(Symbol symbol) {
        return symbol == Own.WIDTH || symbol instanceof Abbreviation;
    }

    /** The symbols that the derivation introduces, as opposed to those a user names. All are real. */
    enum Own implements Symbol {
        /** The strength of the coupling between elements. */
        GAMMA,
        /** The bias of the coupling. */
        THETA,
        /** Counts perturbations, and is set to 1 at the end. */
        EPSILON,
        PI,
        /** The width of an element. */
        H,
        /** The position within an element, (x - X_j)/H. */
        XI,
        /** The position within a period of a medium. */
        Z,
        T,
        /** The width of element j, where elements are unequal. */
        WIDTH,
        /** In a PDE the coordinate x; in a closure the centre X_j. */
        X,
        /** The second coordinate of a PDE in the plane. */
        Y;

        @Override
        public boolean moves() {
            return this == X || this == WIDTH;
        }
    }

    /** A real constant that the user named. */
    record Parameter(String name) implements Symbol {}

    /** Whether a field is real, complex, or the conjugate of a complex field. */
    enum Kind {
        REAL,
        COMPLEX,
        CONJUGATE
    }

    /** The grid values U_j of a field, or of one of its time derivatives. */
    record Field(String name, Kind kind, int timeOrder) implements Symbol {
        @Override
        public boolean moves() {
            return true;
        }

        public Field conjugate() {
            return kind == Kind.REAL
                    ? this
                    : new Field(name, kind == Kind.COMPLEX ? Kind.CONJUGATE : Kind.COMPLEX, timeOrder);
        }

        /** The same field without any conjugation. */
        public Field plain() {
            return kind == Kind.CONJUGATE ? conjugate() : this;
        }

        public Field withTimeOrder(int order) {
            return new Field(name, kind, order);
        }
    }

    /**
     * In a PDE, a derivative of a field at x + shift. The shift is zero except in lattice equations.
     *
     * @param order along x
     * @param yOrder along y, which is zero except in the plane
     */
    record Jet(Field field, int order, Polynomial shift, int yOrder) implements Symbol {
        public Jet(Field field, int order, Polynomial shift) {
            this(field, order, shift, 0);
        }

        public Jet withField(Field other) {
            return new Jet(other, order, shift, yOrder);
        }

        public Jet withYOrder(int newOrder) {
            return new Jet(field, order, shift, newOrder);
        }

        public Jet(Field field, int order) {
            this(field, order, Polynomial.ZERO);
        }

        public Jet withOrder(int newOrder) {
            return new Jet(field, newOrder, shift, yOrder);
        }
    }

    /** In a PDE, a derivative of a coefficient that a medium defines. In the plane the order counts both axes. */
    record Material(String name, int order) implements Symbol {}

    /** A function of the position within one period of a medium. The number is its index in the medium's list. */
    record Microscale(int number) implements Symbol {}

    /** The centred difference delta^order of a grid quantity; an odd order stands for mu delta^order. */
    record Difference(Symbol of, int order) implements Symbol {}

    /** A name for a long expression in the widths of elements. It is compared by identity, not by its definition. */
    final class Abbreviation implements Symbol {
        private final int number;
        private final Polynomial definition;

        public Abbreviation(int number, Polynomial definition) {
            this.number = number;
            this.definition = definition;
        }

        public int number() {
            return number;
        }

        public Polynomial definition() {
            return definition;
        }

        @Override
        public boolean moves() {
            return true;
        }

        @Override
        public String toString() {
            return "#" + number;
        }
    }

    /** A function of a polynomial, such as sin(u), which the algebra treats as one symbol. */
    record Call(Smooth function, Polynomial argument) implements Symbol {
        @Override
        public boolean moves() {
            return argument.mentions(Symbol::moves);
        }
    }
}
