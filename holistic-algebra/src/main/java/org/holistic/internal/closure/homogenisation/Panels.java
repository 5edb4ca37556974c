package org.holistic.internal.closure.homogenisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.holistic.internal.grid.GaussRules;
import org.holistic.internal.symbolic.features.Detail;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Source;

/** Cuts a period into panels, on each of which every coefficient and its reciprocal is a polynomial to round-off. */
final class Panels {
    static final int NODES = 20;
    static final GaussIntegrator RULE = GaussRules.of(NODES);

    private static final double TOLERANCE = 1e-13;
    private static final int MOST = 20_000;

    /** A formula is probed about this closely, as a share of the period. */
    private static final double THINNEST = 5e-5;
    /** Bisection produces a panel this narrow only at a jump or a kink. */
    private static final double SINGULAR = 1e-5;

    /** It produces one this narrow only at a jump. */
    private static final double AT_JUMP = 1e-10;

    /** The first grids of a reference could all miss a feature whose gentle pieces are shorter than this. */
    private static final double NARROW = 1.0 / 64;

    /** A search evaluates each formula some 20,000 times, and every scheme of a run asks for its result. */
    private static final Map<Medium, Cuts> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Cuts(double[] edges, double[] interfaces, double[] outline) {}

    private final List<DoubleUnaryOperator> profiles = new ArrayList<>();
    private final List<Double> edges = new ArrayList<>(List.of(0.0));
    private final NavigableSet<Double> interfaces = new TreeSet<>();

    /** The shares between which every formula is gentle. */
    private final NavigableSet<Double> features = new TreeSet<>();

    private final double noise;
    private Optional<Source> formula = Optional.empty();

    private Panels(Medium medium) {
        medium.coefficients().forEach((name, coefficient) -> {
            if (coefficient instanceof Coefficient.Varying varying) {
                profiles.add(medium.profile(name));
                Map<String, DoubleUnaryOperator> others = new HashMap<>(medium.functions());
                others.remove(name);
                Detail.of(new Formula(varying.source(), medium.parameters(), Set.of("x"), others))
                        .alongX()
                        .ends(medium.origin(), medium.origin() + medium.length(), MOST / 2)
                        .ifPresent(ends -> Arrays.stream(ends)
                                .forEach(x -> features.add((x - medium.origin()) / medium.length())));
                formula = Optional.of(varying.source());
            }
        });
        noise = profiles.isEmpty() ? 0 : Math.ulp(medium.origin()) / medium.length() * 100;
        Arrays.stream(medium.layerEnds()).forEach(interfaces::add);
        for (double edge : interfaces.tailSet(0.0, false)) {
            double from = edges.get(edges.size() - 1);
            // A narrow feature can hide between the nodes of a wide panel.
            int pieces = profiles.isEmpty() ? 1 : (int) Math.ceil(32 * (edge - from));
            for (int k = 1; k <= pieces; k++) {
                cut(k == pieces ? edge : from + (edge - from) * k / pieces);
            }
        }
    }

    /** The shares at which the panels end, with 0. */
    static double[] edges(Medium medium) {
        return cuts(medium).edges.clone();
    }

    /** The shares at which a coefficient jumps or kinks, with 0 and 1. */
    static double[] interfaces(Medium medium) {
        return cuts(medium).interfaces.clone();
    }

    private static Cuts cuts(Medium medium) {
        return KNOWN.computeIfAbsent(medium, unused -> {
            Panels search = new Panels(medium);
            double[] interfaces = search.singularPlaces();
            return new Cuts(
                    search.edges.stream().mapToDouble(Double::doubleValue).toArray(),
                    interfaces,
                    search.withNarrowFeatures(interfaces));
        });
    }

    /** The interfaces, and the ends of the pieces of each narrow feature. */
    static double[] outline(Medium medium) {
        return cuts(medium).outline.clone();
    }

    private double[] withNarrowFeatures(double[] places) {
        NavigableSet<Double> all = new TreeSet<>(Arrays.stream(places).boxed().toList());
        double from = 0;
        for (double to : features) {
            if (to - from > 10 * AT_JUMP && to - from < NARROW) {
                addApart(all, from);
                addApart(all, to);
            }
            from = to;
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static void addApart(SortedSet<Double> all, double place) {
        if (all.subSet(place - 10 * AT_JUMP, place + 10 * AT_JUMP).isEmpty()) {
            all.add(place);
        }
    }

    private void cut(double to) {
        double from = edges.get(edges.size() - 1);
        if (edges.size() > MOST + interfaces.size() && formula.isPresent()) {
            throw formula.get()
                    .error("too rough to resolve with " + MOST
                            + " panels; if it repeats, give its shortest period as medium.period");
        } else if (to - from < 1e-14 || profiles.stream().allMatch(profile -> isResolved(profile, from, to))) {
            edges.add(to);
        } else {
            cut((from + to) / 2);
            cut(to);
        }
    }

    /** The polynomial through the nodes must meet the function between them and near both ends, where a jump could hide. */
    private boolean isResolved(DoubleUnaryOperator profile, double from, double to) {
        double[] values = new double[NODES];
        Arrays.setAll(values, k -> profile.applyAsDouble(place(from, to, RULE.getPoint(k))));
        double[] inverses = Arrays.stream(values).map(value -> 1 / value).toArray();
        boolean positive = Arrays.stream(values).allMatch(value -> value > 0);
        double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        double allowed = TOLERANCE / Math.min(1, 32 * (to - from)) + noise;
        Double[] cuts = features.subSet(from, false, to, false).toArray(Double[]::new);
        DoubleStream inFeatures =
                IntStream.range(1, cuts.length).mapToDouble(k -> (cuts[k - 1] + cuts[k] - from - to) / (to - from));
        int inner = (int) ((to - from) / THINNEST);
        double[] probes = DoubleStream.concat(
                        DoubleStream.of(-1 + 1e-12 / (to - from), 0.01, 1 - 1e-12 / (to - from)),
                        DoubleStream.concat(
                                inFeatures, IntStream.range(0, inner).mapToDouble(k -> (2 * k + 1.0) / inner - 1)))
                .toArray();
        for (double s : probes) {
            double truth = profile.applyAsDouble(place(from, to, s));
            if (Math.abs(s) < 1
                    && (Math.abs(interpolate(values, 0, s) - truth) > allowed * size
                            || (positive && Math.abs(interpolate(inverses, 0, s) * truth - 1) > 10 * allowed))) {
                return false;
            }
        }
        return true;
    }

    static double place(double from, double to, double s) {
        return (from + to) / 2 + s * (to - from) / 2;
    }

    /** Barycentric Lagrange interpolation (Berrut and Trefethen, 2004) on the Gauss nodes of one panel. */
    static double interpolate(double[] values, int start, double s) {
        double above = 0;
        double below = 0;
        for (int k = 0; k < NODES; k++) {
            double node = RULE.getPoint(k);
            if (s == node) {
                return values[start + k];
            }
            double weight = (k % 2 == 0 ? 1 : -1) * Math.sqrt((1 - node * node) * RULE.getWeight(k)) / (s - node);
            above += weight * values[start + k];
            below += weight;
        }
        return above / below;
    }

    /** The layers' edges, and the narrowest panel of each run of very narrow ones. */
    private double[] singularPlaces() {
        SortedSet<Double> all = new TreeSet<>(interfaces);
        double narrowest = SINGULAR;
        double place = 0;
        for (int k = 1; k < edges.size() && !profiles.isEmpty(); k++) {
            double width = edges.get(k) - edges.get(k - 1);
            if (width < narrowest) {
                narrowest = width;
                place = edges.get(k);
            } else if (width >= 4 * SINGULAR && narrowest < SINGULAR) {
                if (all.subSet(place - SINGULAR, place + SINGULAR).isEmpty()) {
                    all.add(place);
                }
                narrowest = SINGULAR;
            }
        }
        // The two faces of a very thin layer lie in one run.
        for (int k = 1; k < edges.size() && !profiles.isEmpty(); k++) {
            if (edges.get(k) - edges.get(k - 1) < AT_JUMP) {
                addApart(all, edges.get(k));
            }
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
