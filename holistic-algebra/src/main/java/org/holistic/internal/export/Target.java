package org.holistic.internal.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.TimeSeries;
import org.holistic.internal.symbolic.syntax.Source;

/** The languages that a closure can be written in. */
public enum Target {
    PYTHON,
    MATLAB,
    JULIA,
    C,
    JAVA;

    /**
     * The name is that of the function, or in Java that of the class. In Matlab and Java it is also the file's, so an
     * illegal one is refused; elsewhere it is made legal.
     */
    public String source(Closure closure, Optional<String> name) {
        if (name.isEmpty() || !isNamedAsItsFile()) {
            return written(closure, context -> legal(context, name));
        }
        String source = written(closure, context -> FileName.PLACEHOLDER);
        if (this == JAVA) {
            FileName.checkClass(name.get(), source);
        } else {
            FileName.checkFunction(name.get(), source);
        }
        return source.replace(FileName.PLACEHOLDER, name.get());
    }

    /** The same, but refuses a closure whose export would not serve these values of its parameters. */
    public String source(Closure closure, Map<String, Double> parameters, Optional<String> name) {
        if (closure instanceof SmoothClosure smooth) {
            SmoothRoutine.checkDivisors(smooth.geometry().conditions(), parameters);
        }
        return source(closure, name);
    }

    public boolean isNamedAsItsFile() {
        return this == MATLAB || this == JAVA;
    }

    /** An export is one file of code, with no data beside it. */
    static void refuseTables(Pde pde, List<WallCondition> conditions) {
        Source source = pde.equations().get(0).source();
        for (TimeSeries series : source.scope().series().values()) {
            Predicate<Symbol> uses = symbol -> symbol instanceof Symbol.Call call
                    && call.function() instanceof Smooth.Tabulated table
                    && table.series().equals(series);
            if (pde.mentions(uses)
                    || conditions.stream().anyMatch(wall -> wall.balance().mentions(uses))) {
                throw new InputException(
                        "parameters." + series.name() + ": export cannot write data from a file. With a"
                                + " number in its place, " + series.name() + " is an argument of the exported code");
            }
        }
    }

    private String written(Closure closure, Function<FormulaContext, String> name) {
        refuseTables(closure.pde(), closure.geometry().conditions());
        if (closure instanceof SmoothClosure smooth) {
            SmoothRoutine routine = new SmoothRoutine(smooth);
            return new SmoothWriter(routine, dialect(routine), Syntax.of(this)).source(name.apply(routine));
        }
        Routine routine = Routine.of((SeriesClosure) closure);
        return dialect(routine).source(routine, name.apply(routine));
    }

    private String legal(FormulaContext context, Optional<String> name) {
        return name.map(wanted -> context.names().of(new Symbol.Parameter(wanted)))
                .orElse(this == JAVA ? "Closure" : "rhs");
    }

    private Dialect dialect(FormulaContext context) {
        return switch (this) {
            case PYTHON -> new PythonDialect(context);
            case MATLAB -> new MatlabDialect(context);
            case JULIA -> new JuliaDialect(context);
            case C -> new CDialect(context);
            case JAVA -> new JavaDialect(context);
        };
    }
}
