package org.holistic.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Identifiers that are legal in every target language, distinct, and as near the user's own as that allows. */
final class Names {
    /** The keywords of the targets, the functions that exports call, and their own variables. */
    private static final Set<String> RESERVED = Set.copyOf(List.of("""
            False None True and as assert async await break class continue def del elif else except finally for from global
            if import in is lambda nonlocal not or pass raise return try while with yield case catch classdef do end elseif
            endfor endfunction endif endparfor endswitch endwhile function otherwise parfor persistent spmd switch until
            unwind_protect baremodule begin const export false let local macro module quote struct true using where isa
            auto char default double enum extern float goto inline int long register restrict short signed sizeof static
            typedef union unsigned void volatile asm typeof bool complex imaginary linux unix abstract boolean byte extends
            final implements instanceof interface native new null package private protected public strictfp super
            synchronized this throw throws transient var record Math Complex np len range pow sqrt conj real mod mod1 numel zeros
            length eltype div free calloc padded sum product pi im sin cos tan exp log sinh cosh tanh asin acos atan asinh atanh
            ccall cglobal nargin varargin ans I H X t y dy n j p k work pad""".split("\\s+", -1)));

    /** The further names that a smooth closure's templates use beside the user's. */
    private static final Set<String> RESERVED_FOR_SPLINES = Set.of("""
            x v z s out place key self tuple build scheme isequal map nothing imag creal cimag abs fabs sign floor
            Scheme Splines Point Formula BandMatrix""".split("\\s+", -1));

    private final Map<Object, String> given = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);

    Names(SeriesClosure closure) {
        given.putAll(Map.of(Symbol.Own.H, "H", Symbol.Own.WIDTH, "H", Symbol.Own.X, "X", Symbol.Own.T, "t"));
        closure.effective().parameters().forEach(name -> of(new Symbol.Parameter(name)));
    }

    private Names() {}

    /** For a smooth closure, whose formulas are in x and in the derivatives of the fields. */
    static Names forSplines() {
        Names names = new Names();
        names.taken.addAll(RESERVED_FOR_SPLINES);
        names.given.putAll(Map.of(Symbol.Own.X, "x", Symbol.Own.T, "t"));
        return names;
    }

    /** For a closure in the plane. */
    static Names forPlane() {
        Names names = forSplines();
        names.taken.addAll(List.of("Y", "along_x", "along_y"));
        names.given.put(Symbol.Own.Y, "y");
        return names;
    }

    String of(Symbol symbol) {
        if (symbol instanceof Symbol.Jet jet) {
            Symbol.Field field = jet.field().plain();
            String derivative = "t".repeat(field.timeOrder()) + "x".repeat(jet.order()) + "y".repeat(jet.yOrder());
            return unique(
                    jet.withField(field),
                    field.name()
                            + (derivative.isEmpty() ? "" : "_" + derivative)
                            + (Jets.isShifted(jet) ? "_shifted" : ""));
        } else if (symbol instanceof Symbol.Field field) {
            String name = ascii(field.name());
            return unique(
                    field.plain(),
                    name.substring(0, 1).toUpperCase(Locale.ROOT)
                            + name.substring(1)
                            + (field.timeOrder() > 0 ? "_t" : ""));
        } else if (symbol instanceof Symbol.Abbreviation name) {
            return unique(symbol, "W_" + name.number());
        }
        return unique(symbol, symbol instanceof Symbol.Parameter parameter ? parameter.name() : "theta");
    }

    String rate(Equation equation) {
        return unique(equation.name(), "d" + of(equation.field().withTimeOrder(equation.timeOrder() - 1)));
    }

    /** A long name in capitals may be one of C's macros. */
    String unique(Object key, String wanted) {
        return given.computeIfAbsent(key, unused -> {
            String name = ascii(wanted).replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?![A-Za-z])", "v");
            name = name.substring(0, Math.min(40, name.length())) + (name.matches("[A-Z]{3}.*|(M|FP)_.*") ? "_" : "");
            while (!taken.add(name)) {
                name += "_";
            }
            return name;
        });
    }

    static String safeInComment(String line) {
        return ascii(line).replaceAll("[^-A-Za-z0-9_ +*/^()=.,:|]", " ");
    }

    /** Other letters by their names, so that a Greek alpha is "alpha". */
    static String ascii(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 128
                        ? Character.toString(c)
                        : Character.isLetter(c)
                                ? Character.getName(c).replaceFirst(".* ", "").toLowerCase(Locale.ROOT)
                                : "_")
                .collect(Collectors.joining());
    }
}
