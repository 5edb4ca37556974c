package org.holistic.internal.symbolic.polynomial;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers symbols, so that monomials can be multiplied and compared as arrays of longs. Monomials hold their symbols'
 * entries, and the table holds entries only weakly: a symbol that no monomial uses is collected, and its number is
 * given out again. So numbers vary from run to run, and whatever is printed or compiled must be sorted by
 * {@link Ordering} first. Looking up a known symbol takes no lock.
 */
final class SymbolTable {
    /** A number has 24 bits in a monomial's packed factor, and the lowest says whether the symbol moves. */
    private static final int CAPACITY = 1 << 23;

    /** The slots of the symbols with each hash code. A list is replaced, never changed. */
    private static final Map<Integer, List<Slot>> SLOTS = new ConcurrentHashMap<>();

    private static final ReferenceQueue<Entry> COLLECTED = new ReferenceQueue<>();
    private static final Deque<Integer> FREED_INDICES = new ArrayDeque<>();
    private static int nextIndex;

    /** A symbol and its number. Equal symbols share one entry, and live entries have different numbers. */
    static final class Entry {
        final Symbol symbol;
        /** Odd when the symbol moves. */
        final int number;
        /** Computed on first use. Threads that race compute the same string. */
        private @Nullable String sortKey;

        private Entry(Symbol symbol, int number) {
            this.symbol = symbol;
            this.number = number;
        }

        String sortKey() {
            String key = sortKey;
            if (key == null) {
                key = Ordering.sortKey(symbol);
                sortKey = key;
            }
            return key;
        }
    }

    /** What the table needs to remove an entry after it is collected. It must not refer to the symbol. */
    private static final class Slot extends WeakReference<Entry> {
        final int hash;
        final int index;

        Slot(Entry entry, int hash, int index) {
            super(entry, COLLECTED);
            this.hash = hash;
            this.index = index;
        }
    }

    private SymbolTable() {}

    /** The symbol's entry. Its number means this symbol only for as long as the entry is reachable. */
    static Entry entry(Symbol symbol) {
        int hash = symbol.hashCode();
        Entry known = find(symbol, hash);
        return known != null ? known : register(symbol, hash);
    }

    private static @Nullable Entry find(Symbol symbol, int hash) {
        List<Slot> slots = SLOTS.getOrDefault(hash, List.of());
        for (int k = 0; k < slots.size(); k++) {
            Entry entry = slots.get(k).get();
            if (entry != null && symbol.equals(entry.symbol)) {
                return entry;
            }
        }
        return null;
    }

    private static synchronized Entry register(Symbol symbol, int hash) {
        Entry registeredMeanwhile = find(symbol, hash);
        if (registeredMeanwhile != null) {
            return registeredMeanwhile;
        }
        removeCollected();
        if (FREED_INDICES.isEmpty() && nextIndex == CAPACITY) {
            throw new ArithmeticException("more than " + CAPACITY + " symbols are in use");
        }
        int index = FREED_INDICES.isEmpty() ? nextIndex++ : FREED_INDICES.pop();
        Entry entry = new Entry(symbol, 2 * index + (symbol.moves() ? 1 : 0));
        List<Slot> slots = new ArrayList<>(SLOTS.getOrDefault(hash, List.of()));
        slots.add(new Slot(entry, hash, index));
        SLOTS.put(hash, List.copyOf(slots));
        return entry;
    }

    private static void removeCollected() {
        for (Reference<?> collected = COLLECTED.poll(); collected != null; collected = COLLECTED.poll()) {
            Slot slot = (Slot) collected;
            List<Slot> others = new ArrayList<>(SLOTS.getOrDefault(slot.hash, List.of()));
            others.remove(slot);
            if (others.isEmpty()) {
                SLOTS.remove(slot.hash);
            } else {
                SLOTS.put(slot.hash, List.copyOf(others));
            }
            FREED_INDICES.push(slot.index);
        }
    }
}
