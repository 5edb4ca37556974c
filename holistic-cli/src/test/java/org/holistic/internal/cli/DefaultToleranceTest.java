package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultToleranceTest {
    @TempDir
    Path folder;

    /** The state has a kink at the interface, which must not pass for an error of the grid. Steps to 1e-6 would leave 1e-7 or more. */
    @Test
    void aStandingWaveAcrossOneInterfaceIsNotSpoiltByItsSteps() {
        String shape = "(sin(x)*(x < pi) - sin((x - pi)/2)/2*(x > pi))";
        double error = Job.example(folder, "u_tt = ((1 + 3*(x > pi))*u_x)_x")
                .set("domain.to=3*pi", "domain.elements=48", "domain.left=u = 0", "domain.right=u = 0")
                .set("initial=" + shape, "reference.exact=cos(t)*" + shape, "reference.classical=none")
                .set("time.end=10", "time.frames=2")
                .run()
                .error();
        assertThat(error).isLessThan(2e-8);
    }
}
