package org.holistic.internal.export;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A smooth closure as tables and functions of one point, in no language yet. A template does the rest, in the same way
 * for every PDE: it samples the splines, sums the functions' outputs against them, and solves with the mass matrix.
 *
 * <p>All that the templates see is real: a complex field is two rows of the state, and two equations.
 */
abstract sealed class TemplateRoutine implements FormulaContext permits SmoothRoutine, PlaneRoutine {
    final Pde pde;
    final int degree;

    /** The user's names of the parameters, in the order of the arguments. */
    final List<String> parameters;

    private final Names names;

    TemplateRoutine(Pde pde, List<WallCondition> conditions, int degree, Names names) {
        this.pde = pde;
        this.degree = degree;
        this.names = names;
        parameters = List.copyOf(pde.parameters(conditions));
        parameters.forEach(name -> names.of(new Symbol.Parameter(name)));
    }

    /** What the file is and takes. */
    abstract List<String> description();

    abstract List<ConstantTable<?>> tables();

    abstract List<PointFunction> functions();

    /** What fills the gaps that only its own templates have, given the parameters as they end a list of arguments. */
    abstract Map<String, Object> fillings(String lastArguments);

    /** Where a jet of one row of the state stands among the inputs of the forces. */
    abstract int input(int row, Symbol.Jet jet);

    /** The same for a jet's real part, and then for any imaginary part. */
    final List<Integer> inputs(Symbol.Jet jet) {
        return IntStream.range(0, StateLayout.rows(jet))
                .mapToObj(part -> input(row(jet.field()) + part, jet))
                .toList();
    }

    final ConstantTable<Integer> equations() {
        ConstantTable<Integer> table = new ConstantTable<>(
                "EQUATIONS",
                "Each real equation: the row of its field, the row whose rate it gives. Indices count from 0.",
                2);
        for (Equation equation : pde.equations()) {
            for (int part = 0; part < StateLayout.rows(equation.field()); part++) {
                table.index(List.of(row(equation.field()) + part, row(equation.driven()) + part));
            }
        }
        return table;
    }

    @Override
    public Names names() {
        return names;
    }

    /** The row of the state that holds a quantity's real part. */
    final int row(Symbol.Field quantity) {
        return StateLayout.firstRow(pde.state(), quantity);
    }

    /** The number of the real equation that gives the rate of a field's real part. */
    final int equation(Symbol.Field field) {
        return StateLayout.firstRow(pde.fields(), field.withTimeOrder(0));
    }

    /** What each row of the state holds. */
    final List<String> stateRows() {
        return rowNames(pde.state());
    }

    /** What each row of the averages holds. */
    final List<String> fieldRows() {
        return rowNames(pde.fields());
    }

    private static List<String> rowNames(List<Symbol.Field> quantities) {
        return quantities.stream()
                .flatMap(quantity -> {
                    String name = Names.safeInComment(quantity.name()) + (quantity.timeOrder() > 0 ? "_t" : "");
                    return StateLayout.rows(quantity) == 1 ? Stream.of(name) : Stream.of("re " + name, "im " + name);
                })
                .toList();
    }

    @Override
    public boolean isComplex() {
        return StateLayout.rows(pde.fields()) > pde.fields().size();
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean isIndexed() {
        return false;
    }
}
