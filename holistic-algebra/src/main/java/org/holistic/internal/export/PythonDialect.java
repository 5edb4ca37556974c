package org.holistic.internal.export;

/** NumPy, with j an array of indices, for {@code solve_ivp}. */
final class PythonDialect extends Dialect {
    PythonDialect(FormulaContext context) {
        super(context);
    }

    @Override
    void write(Routine routine, String name) {
        String arguments = list(routine.arguments(), names::of);
        describe(routine, 0, "Use: scipy.integrate.solve_ivp(" + name + ", (0, end), y0, args=(" + arguments + ",))");
        lines(0, "import numpy as np\n\n");
        define(routine, name);
    }

    /** The function alone, for a file that holds several. */
    String function(Routine routine, String name) {
        define(routine, name);
        return text();
    }

    private void define(Routine routine, String name) {
        lines(0, "def " + name + "(t, y, " + list(routine.arguments(), names::of) + "):");
        lines(1, "n, p = len(y)" + share(routine, " // ") + ", " + routine.pad() + "\npad = np.arange(-p, n + p) % n");
        for (int k = 0; k < routine.inputs().size(); k++) {
            String array = names.of(routine.inputs().get(k));
            boolean state = k < routine.state().size();
            String whole =
                    "np.asarray(" + (state ? "y" : array) + (state && routine.isComplex() ? ", complex)" : ", float)");
            lines(1, array + " = " + whole + "[" + (state && k > 0 ? k + "*n + " : "") + "pad]");
        }
        routine.locals()
                .keySet()
                .forEach(array -> lines(1, array + " = np.zeros(n + 2*p" + (routine.isComplex() ? ", complex)" : ")")));
        vectorised(routine, bounds -> "j = np.arange(" + String.join(", ", bounds) + ")");
        lines(1, "return np.concatenate([" + String.join("[p:p + n], ", routine.outputs()) + "[p:p + n]])");
    }

    @Override
    String commentMark() {
        return "#";
    }

    @Override
    String imaginaryUnit() {
        return "1j";
    }

    @Override
    String power(String base, String exponent) {
        return base + "**" + exponent;
    }

    @Override
    String pi() {
        return "np.pi";
    }

    @Override
    String call(String function, String argument) {
        return super.call("np." + function.replaceFirst("^a(?=sin|cos|tan)", "arc"), argument);
    }
}
