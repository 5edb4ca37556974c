package org.holistic.internal.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.homogenisation.PeriodicMedium;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.polynomial.Variable;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Scope;

/** How symbols and products are written in one output format. */
public abstract sealed class Notation permits TextNotation, LatexNotation {
    /** The names that the user gave, which the derivation's own symbols must avoid. */
    private final Set<String> taken;

    /** Whether coefficients come from a numerical solve, and so are written as decimals. */
    final boolean approximate;

    /** The end of the domain that offsets count from; with none they count from j. */
    private final Optional<Side> wall;

    private final Pde pde;

    /** The fields whose grid values are not called by their capitals, with the names that they have instead. */
    private final Map<String, String> gridNames = new HashMap<>();

    Notation(Pde pde, boolean approximate, Optional<Side> wall) {
        this.pde = pde;
        this.approximate = approximate;
        this.wall = wall;
        taken = new HashSet<>(pde.parameters());
        taken.add(coordinate());
        taken.addAll(scope().series().keySet());
        pde.fields().forEach(field -> taken.add(field.name()));
    }

    public static Notation text(Closure closure) {
        return of(closure, false, Optional.empty());
    }

    public static Notation latex(Closure closure) {
        return of(closure, true, Optional.empty());
    }

    static Notation of(Closure closure, boolean latex, Optional<Side> wall) {
        Notation notation = latex
                ? new LatexNotation(closure.pde(), !closure.macroscale().exact(), wall)
                : new TextNotation(closure.pde(), !closure.macroscale().exact(), wall);
        notation.taken.addAll(Pde.parametersOf(
                closure.geometry().periodicMedium().map(PeriodicMedium::period).orElse(Polynomial.ONE)));
        notation.taken.addAll(closure.macroscale().pde().parameters());
        notation.taken.addAll(closure.pde().parameters(closure.geometry().conditions()));
        if (closure instanceof SmoothClosure) {
            List<Symbol.Field> fields = closure.pde().fields();
            fields.forEach(field -> notation.gridNames.put(
                    field.name(), fields.size() == 1 && !notation.isTaken("C") ? "C" : "C_" + field.name()));
        }
        return notation;
    }

    private Scope scope() {
        return pde.equations().get(0).source().scope();
    }

    /** What the user calls x. */
    final String coordinate() {
        return scope().coordinate();
    }

    /** Whether the user gave this name to something. */
    final boolean isTaken(String name) {
        return taken.contains(name);
    }

    /** The number of the element at an offset. */
    final String index(int offset) {
        if (wall.equals(Optional.of(Side.LEFT))) {
            return String.valueOf(offset);
        }
        int shift = wall.isPresent() ? offset - 1 : offset;
        return (wall.isPresent() ? "N" : "j") + (shift > 0 ? "+" : "") + (shift == 0 ? "" : shift);
    }

    /** The letters of a jet's derivatives, such as xxt. */
    final String axes(Symbol.Jet jet) {
        return coordinate().repeat(jet.order())
                + "y".repeat(jet.yOrder())
                + "t".repeat(jet.field().timeOrder());
    }

    /** The place of a shifted jet in brackets, such as (x + d); nothing for any other. */
    final String place(Symbol.Jet jet) {
        return Jets.isShifted(jet)
                ? "("
                        + new Printer(this, false)
                                .inline(Polynomial.of(Symbol.Own.X).plus(jet.shift())) + ")"
                : "";
    }

    /** A name as the user typed it, or one of the derivation's own. */
    abstract String name(String name);

    /** A quantity in the element j + offset. */
    abstract String indexed(String name, int offset);

    abstract String field(Symbol.Field field, int offset);

    abstract String jet(Symbol.Jet jet);

    abstract String call(Smooth function, String argument);

    /** A number as {@link Numbers} writes it. */
    abstract String decimal(String number);

    abstract String difference(int order, String operand);

    abstract String power(String base, String exponent);

    /** A quotient of products. The numerator may be empty. */
    abstract String fraction(List<String> numerator, List<String> denominator);

    abstract String product(List<String> factors);

    abstract String bracketed(String sum);

    /** An x-derivative of the B-spline B_j. */
    abstract String testFunction(int derivative);

    /** The integral of a product over some coordinates, divided by the named size of an element. */
    abstract String integral(String product, List<String> coordinates, String size);

    /** What follows the underscore of a derivative. */
    abstract String subscript(String axes);

    /** An equation whose right side is a sum of lines, each with its sign; a line is a list of unbreakable pieces. */
    abstract String display(String left, List<List<String>> lines);

    /** The left side of a closure's equation. */
    public final String rate(Equation equation, int offset) {
        String power = equation.timeOrder() == 1 ? "" : "^2";
        return fraction(List.of("d" + power + field(equation.field(), offset)), List.of("dt" + power));
    }

    /** One of the derivation's own names, primed if the user has taken it. */
    final String own(String name) {
        return name(name) + (taken.contains(name) ? "'" : "");
    }

    /** Grid values are capitals, unless that would make two names the same. */
    final String gridName(Symbol.Field field) {
        String other = gridNames.get(field.name());
        if (other != null) {
            return own(other);
        }
        String capital = field.name().toUpperCase(Locale.ROOT);
        boolean free = capital.matches("[A-Z][0-9_]*") && !taken.contains(capital) && !capital.matches("[HX]");
        return name(free ? capital : field.name());
    }

    /** A symbol in an expression about the grid, or about the PDE if not {@code onGrid}. */
    public final String symbol(Variable variable, boolean onGrid) {
        Symbol symbol = variable.symbol();
        if (symbol instanceof Symbol.Own builtIn) {
            String name = builtIn.name();
            if (builtIn == Symbol.Own.X) {
                return onGrid ? indexed(own(name), variable.offset()) : coordinate();
            }
            if (builtIn == Symbol.Own.WIDTH) {
                return indexed(own("H"), variable.offset());
            }
            return own(builtIn == Symbol.Own.H ? name : name.toLowerCase(Locale.ROOT));
        } else if (symbol instanceof Symbol.Parameter parameter) {
            return name(parameter.name());
        } else if (symbol instanceof Symbol.Field field) {
            if (onGrid && pde.isUnknownRate(new Symbol.Jet(field, 0))) {
                return rate(pde.equation(field), variable.offset());
            }
            return onGrid ? field(field, variable.offset()) : jet(new Symbol.Jet(field, 0));
        } else if (symbol instanceof Symbol.Jet jet) {
            return jet(jet);
        } else if (symbol instanceof Symbol.Material material) {
            return jet(new Symbol.Jet(new Symbol.Field(material.name(), Symbol.Kind.REAL, 0), material.order()));
        } else if (symbol instanceof Symbol.Microscale microscale) {
            return name("chi_" + microscale.number()) + "(" + own("z") + ")";
        } else if (symbol instanceof Symbol.Abbreviation name) {
            return indexed(own("W_" + name.number()), variable.offset());
        } else if (symbol instanceof Symbol.Difference difference) {
            return difference(difference.order(), symbol(new Variable(difference.of()), true));
        }
        Symbol.Call call = (Symbol.Call) symbol;
        String argument = new Printer(this, onGrid).inline(call.argument().shifted(variable.offset()));
        return call.function() instanceof Smooth.Tabulated table
                ? name(table.spelling()) + "(" + argument + ")"
                : call(call.function(), argument);
    }
}
