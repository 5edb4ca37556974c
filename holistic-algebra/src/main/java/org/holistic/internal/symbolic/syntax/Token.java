package org.holistic.internal.symbolic.syntax;

/** A number, name, derivative or sign in an expression. Signs are in their ASCII form. */
record Token(Type type, String text, int position) {
    enum Type {
        NUMBER,
        NAME,
        /** The letters of a subscript such as {@code _xx}. */
        SUBSCRIPT,
        /** The letters after a leading partial sign. */
        PARTIAL,
        SIGN,
        END
    }

    boolean is(String sign) {
        return type == Type.SIGN && text.equals(sign);
    }

    boolean isName(String name) {
        return type == Type.NAME && text.equals(name);
    }

    boolean isDerivativeAlong(String axis) {
        return (type == Type.SUBSCRIPT || type == Type.PARTIAL) && text.contains(axis);
    }
}
