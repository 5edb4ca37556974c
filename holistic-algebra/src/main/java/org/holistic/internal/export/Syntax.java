package org.holistic.internal.export;

import java.util.List;

/**
 * How one language spells the parts of a smooth closure that its template leaves open. Each string is a format.
 *
 * @param template the name of the resource
 * @param origin the first index of an array
 */
record Syntax(String template, int origin, Tables tables, Functions functions, Values values) {
    /**
     * @param depth the indentation
     * @param declaration takes the name, the rows, the type of an entry and the number of columns
     * @param row takes the entries
     * @param whole the type of a whole number
     * @param real the type of any other
     */
    record Tables(int depth, String declaration, String row, String whole, String real) {}

    /**
     * @param depth the indentation
     * @param opening takes the name
     * @param branch begins what is done at one place
     * @param end ends that
     * @param closing ends the function
     * @param semicolon ends a statement, unless the dialect does
     */
    record Functions(int depth, String opening, String branch, String end, String closing, String semicolon) {}

    /**
     * @param element takes the name of an array of inputs or outputs, and an index
     * @param real declares a name with a real value
     * @param promoted the same for a real field beside complex ones
     * @param complex declares a name with a real and an imaginary part
     * @param temporary declares the complex z
     * @param target assigns to it
     * @param parts its real and imaginary part
     */
    record Values(
            String element,
            String real,
            String promoted,
            String complex,
            String temporary,
            String target,
            List<String> parts) {}

    private static final List<String> REAL_AND_IMAG = List.of("real(z)", "imag(z)");
    private static final String UNTYPED = "%s(place, t, x, v, out, k)";

    static Syntax of(Target target) {
        return switch (target) {
            case PYTHON -> python("python.template", UNTYPED);
            case MATLAB ->
                new Syntax(
                        "matlab.template",
                        1,
                        new Tables(1, "s.%s = [%s];", "%s;", "", ""),
                        new Functions(0, "function out = " + UNTYPED, "if place == %s", "end", "end", ""),
                        new Values(
                                "%s(:, %s)", "%s = %s;", "%s = %s;", "%s = complex(%s, %s);", "", "z", REAL_AND_IMAG));
            case JULIA ->
                new Syntax(
                        "julia.template",
                        1,
                        new Tables(0, "const %1$s = NTuple{%4$s, %3$s}[%2$s]", "(%s),", "Int", "Float64"),
                        new Functions(0, "function " + UNTYPED, "if place == %s", "end", "    return nothing\nend", ""),
                        new Values("%s[%s]", "%s = %s", "%s = %s", "%s = complex(%s, %s)", "", "z", REAL_AND_IMAG));
            case C ->
                new Syntax(
                        "c.template",
                        0,
                        new Tables(0, "static const %3$s %1$s[][%4$s] = {%2$s {0}};", "{%s},", "int", "double"),
                        new Functions(
                                0,
                                "static void %s(int place, double t, double x, const double *v, double *out, const double *k)\n{\n"
                                        + "    (void) place, (void) t, (void) x, (void) v, (void) out, (void) k;",
                                "if (place == %s) {",
                                "}",
                                "}",
                                ";"),
                        new Values(
                                "%s[%s]",
                                "const double %s = %s;",
                                "const double %s = %s;",
                                "const double complex %s = %s + I*%s;",
                                "double complex z;",
                                "z",
                                List.of("creal(z)", "cimag(z)")));
            case JAVA ->
                new Syntax(
                        "java.template",
                        0,
                        new Tables(1, "private static final %3$s[][] %1$s = {%2$s};", "{%s},", "int", "double"),
                        new Functions(
                                1,
                                "private void %s(int place, double t, double x, double[] v, double[] out, double[] k) {",
                                "if (place == %s) {",
                                "}",
                                "}",
                                ";"),
                        new Values(
                                "%s[%s]",
                                "double %s = %s;",
                                "Complex %s = Complex.of(%s);",
                                "Complex %s = new Complex(%s, %s);",
                                "Complex z;",
                                "z",
                                List.of("z.re()", "z.im()")));
        };
    }

    /** Python's, for functions of a point in the plane. */
    static Syntax ofPlane() {
        return python("python-plane.template", "%s(place, t, x, y, v, out, k)");
    }

    private static Syntax python(String template, String signature) {
        return new Syntax(
                template,
                0,
                new Tables(0, "%s = [%s]", "(%s),", "", ""),
                new Functions(0, "def " + signature + ":", "if place == %s:", "", "    return\n", ""),
                new Values(
                        "%s[%s]",
                        "%s = %s",
                        "%s = %s",
                        "%s = %s + 1j*%s",
                        "z = np.zeros(len(x), complex)",
                        "z[:]",
                        List.of("z.real", "z.imag")));
    }

    String element(String array, int index) {
        return values.element.formatted(array, index + origin);
    }
}
