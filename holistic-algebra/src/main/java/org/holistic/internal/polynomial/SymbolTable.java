package org.holistic.internal.polynomial;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Numbers symbols, so that a monomial can be an array of longs. Numbers are given in order of first use and never
 * reach any output: everything printed or compiled is sorted by {@link Ordering} first.
 */
final class SymbolTable {
    private static final Map<Symbol, Integer> NUMBERS = new ConcurrentHashMap<>();
    private static volatile Symbol[] symbols = new Symbol[256];

    private SymbolTable() {}

    /** The symbol's number, which is odd when the symbol moves. */
    static int number(Symbol symbol) {
        Integer known = NUMBERS.get(symbol);
        return known != null ? known : register(symbol);
    }

    static Symbol symbol(int number) {
        return symbols[number >> 1];
    }

    private static synchronized int register(Symbol symbol) {
        int index = NUMBERS.size();
        Symbol[] grown = index < symbols.length ? symbols : Arrays.copyOf(symbols, 2 * index);
        grown[index] = symbol;
        symbols = grown;
        return NUMBERS.computeIfAbsent(symbol, s -> 2 * index + (s.moves() ? 1 : 0));
    }
}
