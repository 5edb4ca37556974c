package org.holistic.internal.export;

/** Matlab and Octave, with j a column of indices, for {@code ode45}. */
final class MatlabDialect extends Dialect {
    MatlabDialect(FormulaContext context) {
        super(context);
    }

    @Override
    void write(Routine routine, String name) {
        String call = name + "(t, y, " + list(routine.arguments(), names::of) + ")";
        lines(0, "function dy = " + call);
        describe(routine, 1, "Save as " + name + ".m. Use: ode45(@(t, y) " + call + ", [0 tend], y0)");
        lines(
                1,
                "n = numel(y)" + share(routine, "/") + ";\np = " + routine.pad()
                        + ";\npad = mod((-p:n + p - 1)', n) + 1;");
        for (int k = 0; k < routine.inputs().size(); k++) {
            String array = names.of(routine.inputs().get(k));
            lines(
                    1,
                    array + " = " + (k < routine.state().size() ? "y(" + (k == 0 ? "" : k + "*n + ") : array + "(")
                            + "pad);\n" + array + " = " + array + "(:);");
        }
        routine.locals().keySet().forEach(array -> lines(1, array + " = zeros(n + 2*p, 1);"));
        vectorised(routine, bounds -> "j = (" + bounds.get(0) + " + 1:" + bounds.get(1) + ")';");
        lines(1, "dy = [" + String.join("(p + 1:p + n); ", routine.outputs()) + "(p + 1:p + n)];");
        lines(0, "end");
    }

    @Override
    String statement(String target, boolean adds, String value) {
        return target + " = "
                + (!adds ? value : target + (value.startsWith("-") ? " - " + value.substring(1) : " + " + value)) + ";";
    }

    @Override
    String commentMark() {
        return "%";
    }

    @Override
    String imaginaryUnit() {
        return "1i";
    }

    @Override
    String power(String base, String exponent) {
        return base + ".^" + exponent;
    }

    @Override
    String element(String array, String index) {
        return array + "(" + index + ")";
    }

    @Override
    String times() {
        return ".*";
    }

    @Override
    String over() {
        return "./";
    }

    @Override
    String continuation() {
        return " ...";
    }
}
