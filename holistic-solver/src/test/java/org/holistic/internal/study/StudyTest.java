package org.holistic.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.diagnose.Listener;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.method.fourier.FourierMethod;
import org.holistic.internal.run.Case;
import org.holistic.internal.run.refine.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final Candidate FOURIER = new Candidate.Fourier();
    private static final Candidate CLASSICAL = new Candidate.Classical(1, Optional.empty());

    @TempDir
    Path folder;

    /** Burgers' equation, whose solution is known through the Cole-Hopf transform. */
    private Case burgers() {
        return Case.of(folder, "u_t = u_xx - u*u_x")
                .initial("2*sin(x)/(1.5 + cos(x))")
                .exact("2*exp(-t)*sin(x)/(1.5 + exp(-t)*cos(x))")
                .elements(16);
    }

    private static Trials trials(Case problem) {
        return new Trials(problem.problem(), 1e-9, Progress.NONE);
    }

    @Test
    void theFourierMethodConvergesFasterThanAnyPower() {
        Trials trials = trials(burgers());
        double[] errors = IntStream.of(5, 10, 20)
                .mapToDouble(size -> trials.run(FOURIER, size, Budget.MOST).error())
                .toArray();
        assertThat(errors[1] / errors[2]).isGreaterThan(10 * errors[0] / errors[1]);
        assertThat(trials.run(FOURIER, 48, Budget.MOST).error()).isLessThan(1e-7);
    }

    /** The product u u_x needs two transforms to the points, and one back. */
    @Test
    void aFourierEvaluationCostsItsTransformsAndAFewOperationsAPoint() {
        double transforms = 3 * 2.5 * 1024 * 10;
        assertThat(FourierMethod.RIVAL
                        .discretise(burgers().problem(), Shape.line(1024), Listener.SILENT)
                        .code()
                        .system()
                        .operations())
                .isBetween(transforms + 1024, transforms + 12 * 1024);
    }

    @Test
    void wallsRuleOutTheFourierMethod() {
        assertThat(Methods.fourier(burgers().problem())).isPresent();
        assertThat(Methods.fourier(burgers().walls("u = 0", "u = 0").problem())).isEmpty();
    }

    private static List<Trial> secondOrder(Candidate candidate, double error, double work) {
        return IntStream.of(10, 100, 1000)
                .mapToObj(size -> new Trial(candidate, Shape.line(size), error / size / size, work * size, true, ""))
                .toList();
    }

    /** Four times as accurate on a grid, but three times as costly: at second order that is 9/4 the error for the work. */
    @Test
    void theWinnerAtEqualSizeCanLoseAtEqualWork() {
        Convergence study = new Convergence(
                Map.of(FOURIER, secondOrder(FOURIER, 1, 3), CLASSICAL, secondOrder(CLASSICAL, 4, 1)), 1e-12);
        assertThat(Leaderboard.atEqualSize(study).orElseThrow().verdict())
                .matches("Fourier .* wins, ahead of classical 3 .*");
        Leaderboard byWork = Leaderboard.atEqualWork(study).orElseThrow();
        assertThat(byWork.verdict()).matches("classical 3 .* wins, ahead of Fourier .*");
        assertThat(byWork.places().get(1).error() / byWork.places().get(0).error())
                .isCloseTo(9.0 / 4, within(1e-9));
    }

    @Test
    void errorsAreNotExtrapolatedNorRankedBelowTheFloor() {
        List<Trial> series = secondOrder(CLASSICAL, 1, 1);
        assertThat(Leaderboard.withWork(series, 5)).isEmpty();
        assertThat(Leaderboard.withWork(series, 1e6))
                .contains(new Leaderboard.Place(CLASSICAL, series.get(2).error(), true));
        Convergence study = new Convergence(Map.of(FOURIER, secondOrder(FOURIER, 2, 1), CLASSICAL, series), 0.1);
        assertThat(Leaderboard.atEqualSize(study).orElseThrow().verdict()).endsWith(" tie");
    }

    @Test
    void aTunedSmoothClosureMeetsItsToleranceInARun() {
        Tuning tuning = new Tuning(trials(burgers()), 1e-5);
        Trial best = tuning.best(tuning.closures().stream()
                        .filter(candidate -> candidate.family().equals("smooth"))
                        .toList())
                .orElseThrow();
        Case tuned = burgers()
                .coupling("smooth")
                .order(((Candidate.Holistic) best.candidate()).coupling().order());
        assertThat(tuned.elements(best.elements()).run().error()).isLessThan(1e-5);
        assertThat(tuned.elements(best.elements() * 2 / 3).run().error()).isGreaterThan(1e-5);
    }
}
