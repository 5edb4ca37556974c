package org.holistic.internal.closure.homogenisation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Slip;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Monomial;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * The result of homogenising a PDE in a periodic medium. Expressions are in the derivatives of smooth fields, which
 * have the same amplitude in every element as the true, oscillating fields.
 *
 * @param pde the homogenised PDE, with as many derivatives as the closure can use
 * @param limit its limit as the period vanishes: for plain diffusion, the harmonic mean
 * @param details the microscale of each field, in the order of the equations
 * @param exact whether all numbers are exact; if not, they are good to {@link #TOLERANCE}
 */
public record Homogenised(
        PeriodicMedium medium,
        Pde pde,
        Pde limit,
        List<Detail> details,
        Boundary boundary,
        Boundary limitBoundary,
        Microscales<?> microscales,
        boolean exact)
        implements Macroscale {
    /** The error of a numerically computed coefficient, relative to the size of the terms that sum to it. */
    public static final double TOLERANCE = 1e-10;

    /**
     * The true field and flux, in terms of the smooth fields and of microscale functions.
     *
     * @param slip smooth data u settle quickly to the smooth field u + slip[0] u_x + slip[1] u_xx
     */
    public record Detail(Polynomial field, Polynomial flux, List<Polynomial> slip) {}

    @Override
    public Map<Symbol.Field, Polynomial> rebuilt() {
        Map<Symbol.Field, Polynomial> quantities = new LinkedHashMap<>();
        pde.fields().forEach(field -> quantities.put(field, detail(field).field));
        pde.fields().forEach(field -> quantities.put(Macroscale.fluxOf(field), detail(field).flux));
        return quantities;
    }

    private Detail detail(Symbol.Field field) {
        return details.get(pde.fields().indexOf(field));
    }

    @Override
    public DoubleUnaryOperator microscale(Monomial product) {
        return medium.repeated(microscales.numerical(product));
    }

    @Override
    public Polynomial writtenOut(Polynomial expression) {
        return microscales.writtenOut(expression);
    }

    @Override
    public Map<String, Slip> slips(Constants constants, int orders) {
        Map<String, Slip> slips = new TreeMap<>();
        for (Symbol.Field field : pde.fields()) {
            double slope = constants.value(detail(field).slip.get(0)).getReal();
            double curvature =
                    orders < 2 ? 0 : constants.value(detail(field).slip.get(1)).getReal();
            if (slope != 0 || curvature != 0) {
                slips.put(field.name(), new Slip(medium.length() / 2, slope, curvature));
            }
        }
        return slips;
    }
}
