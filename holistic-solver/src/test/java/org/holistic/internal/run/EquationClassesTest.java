package org.holistic.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.problem.ReferenceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each class of equation converges to an exact or manufactured solution at its order, and so does its reference. */
class EquationClassesTest {
    @TempDir
    Path folder;

    /** The forcing of a manufactured solution is written as the equation applied to that solution, W. */
    @ParameterizedTest(name = "{0}, order {3}")
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx                     # exp(-t)*sin(x)                            #            # 2 # 0   # 2
        u_t = u_xx                     # exp(-t)*sin(x)                            #            # 4 # 0   # 4
        u_t = u_xx - u*u_x             # 2*exp(-t)*sin(x)/(2 + exp(-t)*cos(x))     #            # 2 # 0   # 2
        u_t = u_xx - u*u_x             # 2*exp(-t)*sin(x)/(2 + exp(-t)*cos(x))     #            # 4 # 0   # 4
        u_t + u_x = 0                  # sin(x - t)                                #            # 1 # 1   # 1
        u_t + u_x = 0                  # sin(x - t)                                #            # 4 # 0   # 4
        u_t + u_x = (u_xx + u_xxx)/10  # exp(-t/10)*sin(x - 1.1*t)                 #            # 6 # 0   # 4
        u_t + u*u_x = W*W_x + W_t      # sin(x - t)                                #            # 4 # 0   # 4
        u_tt = u_xx                    # sin(x - t)                                # -cos(x)    # 4 # 0   # 4
        u_tt = u_xx - sin(u) + sin(W)  # sin(x - t)                                # -cos(x)    # 4 # 0   # 4
        u_tt = u_xx + (u_x^3 - W_x^3)_x/10 # sin(x - t)                            # -cos(x)    # 6 # 0   # 4
        u_t = -u_xxx - u*u_x + W*W_x   # sin(x + t)                                #            # 4 # 0   # 2
        u_t = -u_xxxx - u_xx - u*u_x + W*W_x + W_t # sin(x + t)                    #            # 4 # 1   # 2
        u_t = -2*u - 2*u_xx - u_xxxx - u^3 + W^3 # exp(-t)*sin(x)                  #            # 6 # 1   # 4
        u_t = (u^3 - u - u_xx - W^3)_xx # sin(x)/2                                 #            # 4 # 1   # 2
        u_t = u_xxxxxx                 # exp(-t)*sin(x)                            #            # 6 # 0   # 2
        u_t = u_xx - u_xxxx/4 - u      # exp(-2.25*t)*sin(x)                       #            # 6 # 0   # 4
        u_t = (u*u_x - W*W_x)_x + W_t  # 2 + sin(x - t)                            #            # 4 # 0   # 4
        u_t = u_xx + exp(u) - exp(W)   # exp(-t)*sin(x)                            #            # 4 # 0   # 4
        u_t = u_xx + u/(2 + u) - W/(2 + W) # exp(-t)*sin(x)                        #            # 4 # 0   # 4
        u_t = ((2 + cos(x))*(u_x - W_x))_x + W_t # sin(x - t)                      #            # 4 # 0   # 4
        u_t = (1 + t)*u_xx             # exp(-t - t^2/2)*sin(x)                    #            # 4 # 0   # 4
        u_t = (1 + i)*u_xx + (1 - |u|^2)*u + u # exp(i*(x - t))                    #            # 4 # 0   # 4
        """)
    void converges(String equation, String exact, String velocity, int order, double theta, int slope) {
        Case problem = Case.of(folder, equation.replace("W", "(" + exact + ")"))
                .initial(exact)
                .order(order)
                .theta(theta)
                .end(0.5);
        problem = velocity == null ? problem : problem.initial("u_t", velocity);
        Case judged = problem.exact(exact);
        assertThat(judged.slope(48, 96)).isCloseTo(slope, within(0.35));

        Case coarse = problem.elements(24);
        assertThat(coarse.run().error()).isCloseTo(coarse.exact(exact).run().error(), withinPercentage(6));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        u_t = u_xx + v_xx/2; v_t = v_xx + u_xx/2                    # exp(-1.5*t)*sin(x) # exp(-1.5*t)*sin(x)
        u_t = u_xx - u*v^2 + U*V^2; v_t = v_xx/2 + u*v^2 - U*V^2    # exp(-t)*sin(x)     # exp(-t/2)*cos(x)
        u_t = u_xx + i*(u*v - U*V); 3*v_t = 2*v_xx - |u|^2 + |U|^2  # exp(i*x - t)       # exp(-2*t/3)*cos(x)
        u_t = v_x; v_t = u_x                                        # sin(x + t)         # sin(x + t)
        u_t = u_xx - v + V; v_t = u                                 # exp(-t)*sin(x)     # -exp(-t)*sin(x)
        """)
    void systemsConverge(String equations, String u, String v) {
        Case problem = Case.of(folder, equations.replace("U", "(" + u + ")").replace("V", "(" + v + ")"))
                .initial(u)
                .initial("v", v)
                .exact("u", u)
                .exact("v", v);
        assertThat(problem.slope(24, 48)).isCloseTo(4, within(0.35));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
    u_t = u_xx                        # exp(-t)*sin(x)  #         # 3 # 6
    u_t = u_xx - u*u_x + W*W_x        # exp(-t)*sin(x)  #         # 2 # 4
    u_tt = u_xx - u^2 + W^2           # sin(x - t)      # -cos(x) # 2 # 4
    u_t = -u_xxxx                     # exp(-t)*sin(x)  #         # 3 # 4
    i*u_t = -u_xx + |u|^2*u - u       # exp(i*(x - t))  #         # 3 # 6
    """)
    void theOverlapCouplingConverges(String equation, String exact, String velocity, int order, int slope) {
        Case problem = Case.of(folder, equation.replace("W", "(" + exact + ")"))
                .initial(exact)
                .exact(exact)
                .coupling("overlap")
                .order(order)
                .tolerance(1e-12);
        assertThat((velocity == null ? problem : problem.initial("u_t", velocity)).slope(24, 48))
                .isCloseTo(slope, within(0.35));
    }

    @Test
    void chaosIsJudgedByHowLongTheClosureTracksIt() {
        CaseResult result = Case.of(folder, "u_t = -u_xxxx - u_xx - u*u_x")
                .interval(0, 32 * Math.PI)
                .initial("cos(x/16)*(1 + sin(x/16))")
                .end(200)
                .frames(201)
                .theta(1)
                .order(4)
                .elements(129)
                .run();
        assertThat(result.verdict()).contains("tracks the reference").doesNotContain("again");
        assertThat(result.summary().get("errors", "holistic", "tracks_until").number())
                .isBetween(5.0, 60.0);
        assertThat(result.summary().get("errors", "holistic", "time").number()).isEqualTo(200);
    }

    @Test
    void autoTakesImplicitStepsOnAStiffClosure() {
        JsonValue summary =
                Case.of(folder, "u_t = -u_xxxx").elements(256).theta(1).run().summary();
        assertThat(summary.get("schemes", "holistic", "integrator").text()).isEqualTo("radau");
        assertThat(summary.get("steps", "holistic").number())
                .isLessThan(1e-3 / summary.get("closure", "stable_rk4_step").number());
    }

    /** A lattice is modelled by elements wider than its spacing, so the two shrink together. */
    @ParameterizedTest
    @CsvSource({
        "u_t = (u(x + d) - 2*u + u(x - d))/d^2, exp(2*(cos(d) - 1)*t/d^2)*sin(x)",
        "u_t = (u(x - d) - u(x + d))/(2*d), sin(x - sin(d)*t/d)"
    })
    void latticesConverge(String equation, String exact) {
        Case problem = Case.of(folder, equation).exact(exact);
        Case coarse = problem.elements(24).parameter("d", Math.PI / 24);
        double error = coarse.run().error();
        assertThat(error
                        / problem.elements(48)
                                .parameter("d", Math.PI / 48)
                                .run()
                                .error())
                .isBetween(13.0, 20.0);
        assertThat(coarse.reference(ReferenceOptions.Kind.SPECTRAL).run().error())
                .isCloseTo(error, withinPercentage(1));
    }

    /** The nonlinear Schrödinger equation, from data that breathe. */
    static Case breather(Path folder) {
        return Case.of(folder, "i*u_t = -u_xx/2 + alpha*|u|^2*u")
                .parameter("alpha", -1)
                .interval(-Math.PI, Math.PI)
                .initial("1 - i*sech(x)")
                .order(3)
                .theta(0)
                .amplitude(Amplitude.MIDPOINT)
                .small("alpha", 1)
                .reference(ReferenceOptions.Kind.SPECTRAL);
    }

    /** The relative errors at t = 5 of a separate implementation. */
    @ParameterizedTest
    @CsvSource({
        "3, 25, holistic, 0.76",
        "3, 51, holistic, 0.11",
        "3, 151, holistic, 1.6e-2",
        "4, 25, holistic, 0.51",
        "4, 51, holistic, 2.1e-2",
        "4, 151, holistic, 1.1e-3",
        "4, 25, overlap, 1.1e-2",
        "4, 51, overlap, 2.5e-3",
        "4, 151, overlap, 3.5e-4",
        "1, 25, classical, 0.40",
        "1, 51, classical, 7.2e-2",
        "1, 151, classical, 8.2e-3",
        "4, 25, classical, 1.7e-2",
        "4, 51, classical, 2.5e-3",
        "4, 151, classical, 3.5e-4"
    })
    void breathersHaveTheKnownErrors(int order, int elements, String scheme, double error) {
        Case problem = breather(folder).end(5).frames(6).elements(elements);
        problem = problem.order(order).coupling((scheme.equals("holistic") ? "self-adjoint" : "overlap"));
        CaseResult result = problem.run();
        assertThat(scheme.equals("classical") ? result.classicalError() : result.error())
                .isCloseTo(error, withinPercentage(10));
    }
}
