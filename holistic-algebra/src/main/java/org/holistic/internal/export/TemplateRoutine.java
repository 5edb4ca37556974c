package org.holistic.internal.export;

import java.util.List;
import java.util.stream.Stream;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** A smooth closure as tables and functions of one point, which a template turns into code. */
sealed interface TemplateRoutine extends FormulaContext permits SmoothRoutine, PlaneRoutine {
    Pde pde();

    int degree();

    /** The user's names of the parameters, in the order of the arguments. */
    List<String> parameters();

    /** What the file is and takes, as lines that are safe in any comment. */
    List<String> description();

    List<ConstantTable<?>> tables();

    List<PointFunction> functions();

    /** Where the real part of a jet stands among the inputs of the forces, and then any imaginary part. */
    List<Integer> inputs(Symbol.Jet jet);

    /** The row of the state that holds a quantity's real part. */
    default int row(Symbol.Field quantity) {
        return StateLayout.firstRow(pde().state(), quantity);
    }

    /** The number of the real equation that gives the rate of a field's real part. */
    default int equation(Symbol.Field field) {
        return StateLayout.firstRow(pde().fields(), field.withTimeOrder(0));
    }

    /** What each row of the state holds. */
    default List<String> stateRows() {
        return rowNames(pde().state());
    }

    /** What each row of the averages holds. */
    default List<String> fieldRows() {
        return rowNames(pde().fields());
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
    default boolean isComplex() {
        return StateLayout.rows(pde().fields()) > pde().fields().size();
    }

    @Override
    default boolean isExact() {
        return true;
    }

    @Override
    default boolean isIndexed() {
        return false;
    }
}
