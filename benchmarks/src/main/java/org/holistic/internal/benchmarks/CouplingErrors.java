package org.holistic.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.SelfAdjointCoupling;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.run.refine.Budget;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.study.Candidate;
import org.holistic.internal.study.Convergence;
import org.holistic.internal.study.Trial;
import org.holistic.internal.study.Trials;
import org.holistic.internal.symbolic.pde.Jets;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/** Which method is the most accurate on a given grid, and which for a given amount of work? Writes its page of the docs. */
public final class CouplingErrors {
    private record Case(String title, String example, List<String> keys, List<Integer> sizes, List<Integer> orders) {}

    private static final List<Case> CASES = List.of(
            new Case("NLS, to t = 5", "nls", List.of("time.end=5"), List.of(16, 25, 50, 100), List.of(4)),
            new Case(
                    "Burgers from 6 sin x, to t = 0.5",
                    "burgers",
                    List.of("initial.u=6*sin(x)", "time.end=0.5", "reference.method=spectral"),
                    List.of(9, 17, 33, 65),
                    List.of(4)),
            new Case(
                    "Kuramoto-Sivashinsky, to t = 30",
                    "kuramoto-sivashinsky",
                    List.of("time.end=30"),
                    List.of(64, 96, 128, 256),
                    List.of(4)),
            new Case("Allen-Cahn, to t = 4", "allen-cahn", List.of(), List.of(16, 24, 48, 96), List.of(4)),
            new Case("Heat between walls, to t = 1", "walls", List.of(), List.of(8, 16, 32, 64), List.of(4)),
            new Case(
                    "A wave in a laminate, to t = 1000", "laminate-wave", List.of(), List.of(128, 256), List.of(3, 8)));

    private CouplingErrors() {}

    public static void main(String[] arguments) {
        StringBuilder page = new StringBuilder(Disk.get(() -> {
                    try (InputStream in = CouplingErrors.class.getResourceAsStream("/couplings.md")) {
                        return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
                    }
                })
                .replace("{DefaultErrors}\n", DefaultErrors.markdown()));
        for (Case own : CASES) {
            Convergence study = study(own);
            page.append("\n### " + own.title + "\n\n" + Markdown.of(table(study)) + "\n");
            study.sentences().forEach(sentence -> page.append("- " + sentence + "\n"));
        }
        Disk.run(() -> Files.writeString(Path.of(System.getProperty("holistic.docs", "docs"), "couplings.md"), page));
    }

    private static Convergence study(Case own) {
        Problem problem =
                Timing.read(own.example, own.keys.toArray(String[]::new)).problem();
        Trials trials = new Trials(problem, 1e-8, Progress.NONE);
        List<Candidate> candidates = new ArrayList<>();
        for (int order : own.orders) {
            SelfAdjointCoupling paper =
                    (SelfAdjointCoupling) trials.closure("self-adjoint", order).coupling();
            Stream.<List<? extends Candidate>>of(
                            List.of(trials.closure("smooth", order)),
                            Stream.of(Rational.ZERO, Rational.HALF, Rational.ONE)
                                    .map(theta -> new Candidate.Holistic(paper.withTheta(Polynomial.of(theta))))
                                    .toList(),
                            withPerturbations(trials.problem(), trials.closure("overlap", order), 3),
                            trials.classical(order))
                    .forEach(variants -> best(trials, variants, own.sizes.get(own.sizes.size() - 2))
                            .ifPresent(candidates::add));
        }
        if (Methods.fourier(problem).isPresent()) {
            candidates.add(new Candidate.Fourier());
        }
        return Convergence.of(trials, candidates, own.sizes);
    }

    /** A series closure at each perturbation order from its own up to some highest, if that makes a difference. */
    private static List<Candidate.Holistic> withPerturbations(
            Problem problem, Candidate.Holistic closure, int highest) {
        SeriesCoupling series = (SeriesCoupling) closure.coupling();
        int own = series.truncation().perturbationOrder();
        boolean matters = problem.pde().equations().stream()
                .anyMatch(equation ->
                        series.truncation().uncounted(equation.rate()).degree(Jets::isJet) > 1);
        return IntStream.rangeClosed(own, Math.max(own, matters ? highest : 0))
                .mapToObj(order -> new Candidate.Holistic(series.withPerturbationOrder(order)))
                .toList();
    }

    /** The variant that is the most accurate on one grid, among those that the problem allows. A failure's NaN sorts last. */
    private static Optional<Candidate> best(Trials trials, List<? extends Candidate> variants, int size) {
        return variants.stream()
                .filter(candidate -> !(candidate instanceof Candidate.Holistic closure) || trials.isComplete(closure))
                .map(candidate -> trials.run(candidate, size, Budget.MOST))
                .min(Comparator.comparing(Trial::error))
                .map(Trial::candidate);
    }

    private static Table table(Convergence study) {
        List<String> header = new ArrayList<>(List.of("error (operations)"));
        study.series().values().iterator().next().forEach(trial -> header.add("N = " + trial.elements()));
        List<List<String>> rows = new ArrayList<>();
        study.series()
                .forEach((candidate, trials) -> rows.add(Stream.concat(
                                Stream.of(candidate.label()), trials.stream().map(trial -> cell(trial, study.floor())))
                        .toList()));
        return new Table(header, rows);
    }

    private static String cell(Trial trial, double floor) {
        if (Double.isNaN(trial.error())) {
            return "fails";
        }
        String error = trial.error() < floor ? "below " + twoDigits(floor) : twoDigits(trial.error());
        return error + " (" + twoDigits(trial.work()) + ")" + (trial.stable() ? "" : ", unstable");
    }

    private static String twoDigits(double value) {
        return String.format(Locale.ROOT, "%.1e", value).replaceFirst("e\\+?(-?)0?", "e$1");
    }
}
