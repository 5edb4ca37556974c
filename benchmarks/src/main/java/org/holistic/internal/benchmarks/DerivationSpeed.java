package org.holistic.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.problem.Model;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.symbolic.syntax.Numbers;

/** How does deriving compare with FORM, and how long do large nonlinear closures take? */
public final class DerivationSpeed {
    private static final Map<String, Rational> POINT = Map.of(
            "a",
            Rational.of(1, 3),
            "k",
            Rational.of(5),
            "c",
            Rational.ONE,
            "GAMMA",
            Rational.of(3, 5),
            "THETA",
            Rational.of(2, 7),
            "H",
            Rational.ONE);

    private record Case(String name, String equation, int order, List<String> keys) {
        String[] overrides() {
            return Stream.concat(keys.stream(), Stream.of("closure.order=" + order))
                    .toArray(String[]::new);
        }
    }

    private DerivationSpeed() {}

    public static void main(String[] arguments) {
        List<Case> cases = List.of(
                new Case("diffusion, symbolic theta", "u_t = u_xx", 12, List.of("closure.theta=symbolic")),
                new Case("wave, symbolic theta", "u_t + c*u_x = 0", 10, List.of("closure.theta=symbolic")),
                new Case(
                        "heterogeneous, to a^6",
                        "u_t = (kappa*u_x)_x",
                        5,
                        List.of("medium={period='2*pi/k', kappa='1/(1 + a*cos(k*x))'}", "closure.small.a=6")),
                new Case(
                        "NLS, to alpha^2",
                        "i*u_t = -u_xx/2 + alpha*|u|^2*u",
                        6,
                        List.of("closure.small.alpha=2", "closure.amplitude=midpoint")),
                new Case(
                        "Burgers, perturbation order 5",
                        "u_t = u_xx - u*u_x",
                        6,
                        List.of("closure.perturbation_order=5")));
        boolean form = Peer.isInstalled("form");
        List<List<Object>> rows = new ArrayList<>();
        try (Peer peer = new Peer().with("closure.frm")) {
            for (Case own : cases) {
                Model model = Timing.read(own.equation, own.overrides()).model();
                SeriesClosure closure = model.deriveSeries(model.coupling(), Progress.NONE);
                double warm = Timing.median(() -> model.deriveSeries(model.coupling(), Progress.NONE), 4);
                String[] command = Stream.concat(
                                Stream.of(Peer.holistic(), "derive", own.equation),
                                Arrays.stream(own.overrides()).flatMap(key -> Stream.of("--set", key)))
                        .toArray(String[]::new);
                double whole = Timing.median(5, () -> Timing.seconds(() -> peer.run(command)));
                int number = cases.indexOf(own) + 1;
                double theirs = form && number <= 3 ? form(peer, number, own.order, closure) : Double.NaN;
                rows.add(List.of(
                        own.name, own.order, closure.size(), warm, whole, theirs, theirs / warm, theirs / whole));
            }
            Timing.print(
                    "Seconds to derive a closure:",
                    List.of("case", "order", "terms", "warm", "process", "FORM", "FORM/warm", "FORM/process"),
                    rows);
            System.out.println("A small derive as a whole process: "
                    + Numbers.brief(Timing.median(
                            9, () -> Timing.seconds(() -> peer.run(Peer.holistic(), "derive", "u_t = u_xx"))))
                    + " s.\n");
        }
    }

    /** Both sides evaluate the rate exactly at one point, with U[j + n] = 2^n. */
    private static double form(Peer peer, int number, int order, SeriesClosure closure) {
        Rational own = closure.rates()
                .get(0)
                .substitute(variable -> Polynomial.of(
                        variable.symbol() instanceof Symbol.Field
                                ? Rational.of(2).pow(variable.offset())
                                : requireNonNull(POINT.get(
                                        variable.symbol() instanceof Symbol.Parameter named
                                                ? named.name()
                                                : variable.symbol().toString()))))
                .asRational()
                .orElseThrow();
        return Timing.median(
                3,
                () -> Timing.seconds(() -> Timing.require(
                        peer.run("form", "-q", "-D", "CASE=" + number, "-D", "ORDER=" + order, "closure.frm")
                                .strip()
                                .equals("rate=" + own),
                        "FORM found another closure")));
    }
}
