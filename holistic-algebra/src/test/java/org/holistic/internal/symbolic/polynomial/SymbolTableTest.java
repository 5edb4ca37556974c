package org.holistic.internal.symbolic.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class SymbolTableTest {
    @Test
    void symbolsAreCollectedOnceTheirPolynomialsAreDropped() {
        List<WeakReference<Symbol>> symbols = useAndDropSymbols();
        collectGarbageUntilCleared(symbols);
        assertThat(symbols).hasSize(4).allMatch(symbol -> symbol.refersTo(null));
    }

    private static List<WeakReference<Symbol>> useAndDropSymbols() {
        Symbol parameter = new Symbol.Parameter("dropped");
        Symbol call = new Symbol.Call(Smooth.Elementary.SIN, Polynomial.of(parameter));
        Symbol nested = new Symbol.Call(Smooth.Elementary.EXP, Polynomial.of(call));
        Symbol abbreviation = new Symbol.Abbreviation(1, Polynomial.of(nested));
        List<Symbol> symbols = List.of(parameter, call, nested, abbreviation);
        Polynomial sum = symbols.stream().map(Polynomial::of).reduce(Polynomial.ZERO, Polynomial::plus);
        // Sorting the terms computes each symbol's sort key, which must not keep the symbol alive either.
        assertThat(sum.pow(2).terms()).hasSize(10);
        return symbols.stream().map(WeakReference::new).toList();
    }

    @Test
    void aProductKeepsOnlyTheSymbolsThatDidNotCancel() {
        List<WeakReference<Symbol>> cancelled = new ArrayList<>();
        Polynomial product = productWithACancelledSymbol(cancelled);
        collectGarbageUntilCleared(cancelled);
        assertThat(cancelled).hasSize(1).allMatch(symbol -> symbol.refersTo(null));
        assertThat(product).isEqualTo(parameter("kept"));
    }

    private static Polynomial productWithACancelledSymbol(List<WeakReference<Symbol>> cancelled) {
        Symbol symbol = new Symbol.Parameter("cancelled");
        cancelled.add(new WeakReference<>(symbol));
        return Polynomial.of(symbol).times(parameter("kept")).times(Polynomial.of(symbol, -1));
    }

    @Test
    void reusedNumbersLeaveLivePolynomialsAlone() {
        Polynomial kept = parameter("a").plus(parameter("b")).pow(3);
        String printed = kept.toString();
        Set<Integer> numbers = new HashSet<>();
        int reused = 0;
        for (int round = 0; round < 20 && reused < 200; round++) {
            for (int k = 0; k < 200; k++) {
                String name = "round" + round + "_" + k;
                reused += numbers.add(SymbolTable.entry(new Symbol.Parameter(name)).number) ? 0 : 1;
                assertThat(kept.times(parameter(name)).variables()).hasSize(3);
            }
            System.gc();
        }
        assertThat(reused).isGreaterThanOrEqualTo(200);
        assertThat(kept).isEqualTo(parameter("b").plus(parameter("a")).pow(3)).hasToString(printed);
    }

    @Test
    void substitutionVisitsVariablesInPrintingOrderWhateverTheirNumbers() {
        Polynomial sum = Polynomial.ZERO;
        for (char name : "qwertyuiop".toCharArray()) {
            sum = sum.plus(parameter("order_" + name));
        }
        List<Variable> visited = new ArrayList<>();
        Polynomial same = sum.substitute(variable -> {
            visited.add(variable);
            return null;
        });
        assertThat(same).isEqualTo(sum);
        assertThat(visited).hasSize(10).isSorted();
    }

    /** The threads use the same names, so they race to register symbols that are being collected. */
    @Test
    void arithmeticStaysRightWhileOtherThreadsRegisterAndDropSymbols() throws Exception {
        Callable<List<Polynomial>> work = () -> {
            List<Polynomial> kept = new ArrayList<>();
            for (int k = 0; k < 1500; k++) {
                Polynomial difference = differenceOfSquares(k % 400);
                if (k % 300 == 0) {
                    kept.add(difference);
                    System.gc();
                }
            }
            return kept;
        };
        ExecutorService threads = Executors.newFixedThreadPool(3);
        try {
            for (Future<List<Polynomial>> result : threads.invokeAll(List.of(work, work, work))) {
                assertThat(result.get())
                        .isEqualTo(List.of(0, 300, 200, 100, 0).stream()
                                .map(SymbolTableTest::differenceOfSquares)
                                .toList());
            }
        } finally {
            threads.shutdown();
        }
    }

    /** (p + U[j+1]) (p - U[j+1]), checked by reading its factors back. Only the field may take the shift. */
    private static Polynomial differenceOfSquares(int label) {
        Symbol p = new Symbol.Parameter("p" + label);
        Symbol u = new Symbol.Field("u" + label, Symbol.Kind.REAL, 0);
        Polynomial product = Polynomial.of(p)
                .plus(Polynomial.of(u))
                .times(Polynomial.of(p).minus(Polynomial.of(u)))
                .shifted(1);
        assertThat(product.terms().stream().map(term -> term.monomial().factors()))
                .containsExactly(
                        List.of(new Monomial.Factor(new Variable(p), 2)),
                        List.of(new Monomial.Factor(new Variable(u, 1), 2)));
        return product;
    }

    private static Polynomial parameter(String name) {
        return Polynomial.of(new Symbol.Parameter(name));
    }

    private static void collectGarbageUntilCleared(List<WeakReference<Symbol>> symbols) {
        for (int attempt = 0; attempt < 5 && !symbols.stream().allMatch(s -> s.refersTo(null)); attempt++) {
            System.gc();
        }
    }
}
