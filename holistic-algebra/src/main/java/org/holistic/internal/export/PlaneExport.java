package org.holistic.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.PlaneClosure;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Writes a closure in the plane as Python. */
public final class PlaneExport {
    private PlaneExport() {}

    public static void checkTarget(Target target) {
        if (target != Target.PYTHON) {
            throw new InputException(
                    "--to " + target.name().toLowerCase(Locale.ROOT) + ": in two dimensions export writes only python");
        }
    }

    /** It refuses a closure whose export would not serve these values of its parameters. */
    public static String python(PlaneClosure closure, Map<String, Double> parameters) {
        PlanePde equations = closure.equations();
        Target.refuseTables(equations.pde(), equations.allConditions());
        if (closure instanceof PlaneClosure.Series series) {
            return ofSeries(series);
        }
        equations.walls().forEach(face -> SmoothRoutine.checkDivisors(equations.across(face), parameters));
        PlaneRoutine routine = new PlaneRoutine(equations, closure.coupling().order());
        return new SmoothWriter(routine, new PythonDialect(routine), Syntax.ofPlane()).source("rhs");
    }

    /** Each axis's closure is a function of one line, as in one dimension, and the right side adds them up. */
    private static String ofSeries(PlaneClosure.Series closure) {
        Pde pde = closure.equations().pde();
        Names names = Names.forPlane();
        String arguments = Stream.concat(
                        closure.equations().parameters().stream().map(name -> names.of(new Symbol.Parameter(name))),
                        closure.coupling().thetaValue().isEmpty()
                                ? Stream.of(names.of(Symbol.Own.THETA))
                                : Stream.empty())
                .map(name -> ", " + name)
                .collect(Collectors.joining());
        boolean complex = StateLayout.rows(pde.state()) > pde.state().size();
        StringBuilder file = new StringBuilder(header(closure, arguments, complex));
        StringBuilder body = new StringBuilder();
        closure.axes().forEach((axis, own) -> {
            Routine routine = Routine.of(own);
            String name = "along_" + axis.name().toLowerCase(Locale.ROOT);
            file.append("\n\n").append(new PythonDialect(routine).function(routine, name));
            body.append(loop(axis, name, routine, names));
        });
        for (Equation equation : pde.equations()) {
            if (equation.timeOrder() == 2) {
                int row = pde.state().indexOf(equation.field());
                body.append("    dy[%d] = v[%d]\n".formatted(row, row + 1));
            }
        }
        return file + """


                def rhs(t, y, X, Y%s):
                    v = np.reshape(y, (-1, len(Y), len(X)))
                    dy = np.zeros(v.shape, %s)
                %s    return dy.ravel()
                """.formatted(arguments, complex ? "complex" : "float", body);
    }

    private static String header(PlaneClosure.Series closure, String arguments, boolean complex) {
        List<String> lines = new ArrayList<>();
        lines.add(Headers.title(closure.coupling()));
        lines.addAll(Headers.statement(closure.equations()));
        lines.add("X and Y hold the centres of the equal elements along each axis.");
        lines.add("y holds " + (complex ? "complex " : "") + "element "
                + closure.coupling().amplitude().plural()
                + ", as an array of y by x for "
                + closure.equations().pde().state().stream()
                        .map(quantity -> Names.safeInComment(quantity.name()) + (quantity.timeOrder() > 0 ? "_t" : ""))
                        .collect(Collectors.joining(", then for "))
                + ".");
        lines.add("Use: scipy.integrate.solve_ivp(rhs, (0, end), y0.ravel(), args=(X, Y" + arguments + "))");
        return lines.stream().map(line -> "# " + line + "\n").collect(Collectors.joining()) + "import numpy as np\n";
    }

    private static String loop(Axis axis, String function, Routine routine, Names names) {
        String centres = axis.name();
        String line = axis == Axis.X ? "[:, j, :]" : "[:, :, j]";
        String arguments = routine.arguments().stream()
                .map(symbol -> symbol == Symbol.Own.X
                        ? centres
                        : symbol == Symbol.Own.H ? centres + "[1] - " + centres + "[0]" : names.of(symbol))
                .collect(Collectors.joining(", "));
        return "    for j in range(len(%s)):\n        dy%s += %s(t, v%s.ravel(), %s).reshape(len(v), -1)\n"
                .formatted(axis.other().name(), line, function, line, arguments);
    }
}
