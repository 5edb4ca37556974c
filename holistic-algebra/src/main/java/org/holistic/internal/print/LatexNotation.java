package org.holistic.internal.print;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** LaTeX mathematics that needs only amsmath. */
final class LatexNotation extends Notation {
    /** About the width of a page, in characters that print. */
    private static final int LINE = 95;

    private static final Set<String> GREEK =
            Set.of(("alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa"
                            + " lambda mu nu xi pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi"
                            + " Sigma Phi Psi Omega")
                    .split(" ", -1));
    private static final Pattern SUBSCRIPTED = Pattern.compile("([^_0-9]+)_?(.+)");

    LatexNotation(Pde pde, boolean approximate, Optional<Side> wall) {
        super(pde, approximate, wall);
    }

    @Override
    String name(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (name.matches(".*[_0-9].*") && parts.matches()) {
            return "{" + name(parts.group(1)) + "_{\\mathrm{" + parts.group(2).replace("_", ",") + "}}}";
        } else if (GREEK.contains(name) || name.equals("eps")) {
            return name.equals("eps") ? "\\varepsilon" : "\\" + name;
        }
        return name.length() == 1 ? name : "\\mathit{" + name + "}";
    }

    @Override
    String indexed(String name, int offset) {
        return name + "_{" + index(offset) + "}";
    }

    @Override
    String field(Symbol.Field field, int offset) {
        return indexed(
                conjugated(field, field.timeOrder() > 0 ? "\\dot{" + gridName(field) + "}" : gridName(field)), offset);
    }

    @Override
    String jet(Symbol.Jet jet) {
        String axes = axes(jet);
        return conjugated(jet.field(), name(jet.field().name()))
                + (axes.isEmpty() ? "" : "_{" + axes + "}")
                + place(jet);
    }

    private static String conjugated(Symbol.Field field, String text) {
        return field.kind() == Symbol.Kind.CONJUGATE ? "\\bar{" + text + "}" : text;
    }

    @Override
    String call(Smooth function, String argument) {
        if (function instanceof Smooth.Power power) {
            return power.equals(Smooth.Power.SQUARE_ROOT)
                    ? "\\sqrt{" + argument + "}"
                    : "{" + power("(" + argument + ")", new Printer(this, false).inline(power.exponent())) + "}";
        }
        String name = ((Smooth.Elementary) function).spelling();
        return (function == Smooth.GROUP ? "" : "\\operatorname{" + name + "}") + "(" + argument + ")";
    }

    @Override
    String decimal(String number) {
        return number.replaceAll("e(.+)", " \\\\times 10^{$1}");
    }

    @Override
    String difference(int order, String operand) {
        String delta = order == 1 ? own("delta") : power(own("delta"), String.valueOf(order));
        return "(" + (order % 2 == 1 ? own("mu") : "") + delta + " " + operand + ")";
    }

    @Override
    String power(String base, String exponent) {
        return (base.endsWith("'") ? "{" + base + "}" : base) + "^{" + exponent + "}";
    }

    @Override
    String fraction(List<String> numerator, List<String> denominator) {
        return "\\frac{" + (numerator.isEmpty() ? "1" : product(numerator)) + "}{" + product(denominator) + "}";
    }

    @Override
    String product(List<String> factors) {
        return String.join(" ", factors);
    }

    @Override
    String bracketed(String sum) {
        return "\\bigl(" + sum + "\\bigr)";
    }

    @Override
    String display(String left, List<List<String>> lines) {
        StringBuilder text = new StringBuilder("\\begin{aligned}\n" + left + " ={}");
        for (int k = 0; k < lines.size(); k++) {
            text.append(k == 0 ? " &" : " \\\\\n&");
            int used = 0;
            for (String piece : lines.get(k)) {
                int width = piece.replaceAll("\\\\[a-z]+", "x")
                                .replaceAll("[{}^_ ]", "")
                                .length()
                        + 2;
                if (used > 0 && used + width > LINE) {
                    text.append(" \\\\\n&\\qquad{}");
                    used = 0;
                }
                text.append(' ').append(piece);
                used += width;
            }
        }
        return text.append("\n\\end{aligned}").toString();
    }

    @Override
    String testFunction(int derivative) {
        String spline = indexed(own("B"), 0);
        return derivative == 0 ? spline : "(" + spline + ")_{" + coordinate().repeat(derivative) + "}";
    }

    @Override
    String integral(String product, List<String> coordinates, String size) {
        String sign = "\\" + "i".repeat(coordinates.size()) + "nt ";
        return "\\frac{1}{" + own(size) + "} " + sign + product + " \\, d" + String.join(" \\, d", coordinates);
    }

    @Override
    String subscript(String axes) {
        return "{" + axes + "}";
    }
}
