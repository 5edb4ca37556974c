package org.holistic.internal.print;

import java.util.List;
import java.util.Optional;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Plain text, in the syntax that equations are typed in. */
final class TextNotation extends Notation {
    private static final int LINE = 100;

    TextNotation(Pde pde, boolean approximate, Optional<Side> wall) {
        super(pde, approximate, wall);
    }

    @Override
    String name(String name) {
        return name;
    }

    @Override
    String indexed(String name, int offset) {
        return name + "[" + index(offset) + "]";
    }

    @Override
    String field(Symbol.Field field, int offset) {
        return conjugated(field, indexed(gridName(field) + (field.timeOrder() > 0 ? "_t" : ""), offset));
    }

    @Override
    String jet(Symbol.Jet jet) {
        String axes = axes(jet);
        return conjugated(jet.field(), jet.field().name() + place(jet) + (axes.isEmpty() ? "" : "_" + axes));
    }

    private static String conjugated(Symbol.Field field, String text) {
        return field.kind() == Symbol.Kind.CONJUGATE ? "conj(" + text + ")" : text;
    }

    @Override
    String call(Smooth function, String argument) {
        if (function instanceof Smooth.Power power) {
            return power.equals(Smooth.Power.SQUARE_ROOT)
                    ? "sqrt(" + argument + ")"
                    : "((" + argument + ")^(" + new Printer(this, false).inline(power.exponent()) + "))";
        }
        return (function == Smooth.GROUP ? "" : ((Smooth.Elementary) function).spelling()) + bracketed(argument);
    }

    @Override
    String decimal(String number) {
        return number;
    }

    @Override
    String difference(int order, String operand) {
        String delta = order == 1 ? own("delta") : power(own("delta"), String.valueOf(order));
        return "(" + (order % 2 == 1 ? own("mu") + " " : "") + delta + " " + operand + ")";
    }

    @Override
    String power(String base, String exponent) {
        return base + "^" + exponent;
    }

    @Override
    String fraction(List<String> numerator, List<String> denominator) {
        String below = denominator.size() == 1 ? denominator.get(0) : bracketed(product(denominator));
        return (numerator.isEmpty() ? "1" : product(numerator)) + "/" + below;
    }

    @Override
    String product(List<String> factors) {
        return String.join("*", factors);
    }

    @Override
    String bracketed(String sum) {
        return "(" + sum + ")";
    }

    @Override
    String display(String left, List<List<String>> lines) {
        StringBuilder text = new StringBuilder(left + " =");
        for (List<String> line : lines) {
            text.append("\n ");
            int start = text.length();
            for (String piece : line) {
                if (text.length() - start > 8 && text.length() - start + piece.length() > LINE - 2) {
                    text.append("\n");
                    start = text.length();
                    text.append("       ");
                }
                text.append(' ').append(piece);
            }
        }
        return text.toString();
    }

    @Override
    String testFunction(int derivative) {
        return indexed(own("B"), 0) + (derivative == 0 ? "" : "_" + coordinate().repeat(derivative));
    }

    @Override
    String integral(String product, List<String> coordinates, String size) {
        return "integral(" + product + ", " + String.join(", ", coordinates) + ")/" + own(size);
    }

    @Override
    String subscript(String axes) {
        return axes;
    }
}
