package org.holistic.internal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.study.Candidate;
import org.holistic.internal.study.Trial;
import org.holistic.internal.study.Trials;
import org.holistic.internal.symbolic.syntax.Numbers;

/** How does the closure that a run chooses by itself compare with the classical scheme of its width, on the same grid? */
public final class DefaultErrors {
    /** A problem with no {@code [closure]} table. Semicolons separate its keys. */
    private record Case(String name, String equation, int elements, String keys) {}

    /** Every scheme must finish within so many operations. */
    private static final double MOST_WORK = 1e11;

    private static final List<Case> CASES = List.of(
            new Case(
                    "KdV, a hump that splits",
                    "u_t + 6*u*u_x + u_xxx = 0",
                    128,
                    "domain.from=-20; domain.to=20; initial=1.5*sech(x/2 + 3)^2; time.end=3"),
            new Case(
                    "NLS, colliding solitons",
                    "i*u_t = -u_xx/2 - |u|^2*u",
                    96,
                    "domain.from=-20; domain.to=20; time.end=8;"
                            + " initial=sech(x + 5)*exp(i*x) + sech(x - 5)*exp(-i*x)"),
            new Case(
                    "a packet in a harmonic well",
                    "i*u_t = -u_xx/2 + x^2*u/2",
                    48,
                    "domain.from=-9; domain.to=9; domain.left=u = 0; domain.right=u = 0;"
                            + " initial=exp(-(x - 2)^2); time.end=4"),
            new Case(
                    "Burgers, a steep front",
                    "u_t = u_xx/20 - u*u_x",
                    64,
                    "domain.to=2*pi; initial=1/2 + sin(x); time.end=2"),
            new Case(
                    "Kuramoto-Sivashinsky, before chaos",
                    "u_t = -u_xxxx - u_xx - u*u_x",
                    48,
                    "domain.to=12*pi; initial=sin(x/6) + cos(x/2)/2; time.end=15"),
            new Case(
                    "Cahn-Hilliard",
                    "u_t = (u^3 - u - u_xx)_xx",
                    48,
                    "domain.to=12*pi; initial=cos(x/2)/5 + sin(2*x/3)/10; time.end=30"),
            new Case(
                    "a Fisher front between walls",
                    "u_t = u_xx + u*(1 - u)",
                    32,
                    "domain.to=50; domain.left=u_x = 0; domain.right=u_x = 0; initial=exp(-x^2/9); time.end=15"),
            new Case(
                    "Brusselator stripes",
                    "u_t = u_xx + 2 - 5*u + u^2*v; v_t = 9*v_xx + 4*u - u^2*v",
                    32,
                    "domain.to=10*pi; initial.u=2 + cos(4*x/5)/5 + sin(x/5)/10; initial.v=2; time.end=10"),
            new Case(
                    "a FitzHugh-Nagumo pulse",
                    "u_t = u_xx + u*(1 - u)*(u - 0.1) - v; v_t = (u - 2*v)/200",
                    64,
                    "domain.from=-60; domain.to=60; initial.u=exp(-x^2/30); initial.v=0; time.end=60"),
            new Case(
                    "shallow water with viscosity",
                    "h_t = -(h*v)_x; v_t = -v*v_x - h_x + v_xx/50",
                    48,
                    "domain.from=-6; domain.to=6; initial.h=1 + exp(-x^2)/3; initial.v=0; time.end=4"),
            new Case(
                    "a Klein-Gordon wave",
                    "u_tt = u_xx - u - u^3",
                    48,
                    "domain.from=-16; domain.to=16; initial=1.5*exp(-x^2/3); time.end=10"),
            new Case(
                    "heat from a source, with a cooled wall",
                    "u_t = ((1 + x)*u_x)_x + 10*exp(-40*(x - 0.4)^2)",
                    16,
                    "domain.to=1; domain.left=u = 0; domain.right=u_x = -3*u; initial=0; time.end=0.3"));

    private DefaultErrors() {}

    public static void main(String[] arguments) {
        System.out.print(markdown());
    }

    /** The table, and a sentence with its medians. */
    static String markdown() {
        List<List<String>> rows = new ArrayList<>();
        DescriptiveStatistics gains = new DescriptiveStatistics();
        DescriptiveStatistics costs = new DescriptiveStatistics();
        for (Case own : CASES) {
            Problem problem = Timing.read(
                            DefaultCoupling.AUTO,
                            own.equation,
                            (own.keys + "; domain.elements=" + own.elements).split("; ", -1))
                    .problem();
            Trials trials = new Trials(problem, 1e-8, Progress.NONE);
            Coupling coupling = problem.model().coupling();
            Trial closure = trials.run(new Candidate.Holistic(coupling), own.elements, MOST_WORK);
            Trial classical =
                    trials.run(new Candidate.Classical(coupling.order(), Optional.empty()), own.elements, MOST_WORK);
            for (Trial trial : List.of(closure, classical)) {
                Timing.require(Double.isFinite(trial.error()), own.name + ": " + trial.note());
            }
            double gain = classical.error() / closure.error();
            double cost = closure.work() / classical.work();
            gains.addValue(gain);
            costs.addValue(cost);
            rows.add(List.of(
                    own.name,
                    String.valueOf(own.elements),
                    Numbers.scientific(closure.error()),
                    Numbers.scientific(classical.error()),
                    Numbers.rounded(gain, 2),
                    Numbers.rounded(cost, 2)));
        }
        List<String> header =
                List.of("problem", "N", "default closure", "classical", "times as accurate", "times the work");
        return Markdown.of(new Table(header, rows)) + "\nIn the median the closure is "
                + Numbers.rounded(gains.getPercentile(50), 2) + " times as accurate, for "
                + Numbers.rounded(costs.getPercentile(50), 2) + " times the work.\n";
    }
}
