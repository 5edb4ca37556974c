package org.holistic.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.run.store.Views;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run shows of a medium, and of the field inside it. */
class MediumViewsTest {
    @TempDir
    Path folder;

    private Job wall() {
        return Job.of(folder, "C*T_t = (k*T_x)_x")
                .set("domain.to=0.3", "domain.left=T = 20", "domain.right=T = -10", "initial=20", "time.end=3600")
                .set("medium.k.layers=[['1/3', 0.72], ['1/6', 0.04], ['1/2', 1.2]]")
                .set("medium.C.layers=[['1/3', 1.5e6], ['1/6', 5e4], ['1/2', 2e6]]")
                .set("reference.classical=none", "reference.estimate=none");
    }

    private static FrameBuffer view(Results results, Views.Kind kind) {
        return Views.read(results.folder().resolve(Views.FILE)).buffer(kind).orElseThrow();
    }

    @Test
    void aMembraneIsInTheFieldAndInThePictureOfTheMedium() {
        Results results = wall().set(
                        "medium.k.layers=[[0.4, 1], [1e-6, 1e-5], [0.599999, 2]]",
                        "domain.elements=4",
                        "reference.method=none")
                .runInto(folder);
        assertThat(results.rows("field.csv")).anyMatch(row -> row[1] > 0.12 && row[1] < 0.1200003);
        FrameBuffer medium = view(results, Views.Kind.MEDIUM);
        assertThat(medium.fields()).extracting(Symbol.Field::name).containsExactly("C", "k");
        assertThat(medium.frames().get(0)).containsOnlyOnce(1e-5);
        FrameBuffer detail = view(results, Views.Kind.DETAIL);
        assertThat(List.of(detail.from(), detail.to())).containsExactly(0.0, 0.3);
        assertThat(folder.resolve("medium.png")).isNotEmptyFile();
        assertThat(results.text("report.html")).doesNotContain("ripples", "harmonic mean");
    }

    @Test
    void aJumpInTheEquationIsShownAsTheWholeCoefficient() {
        Results results = Job.of(folder, "u_t = ((1 + a*step(x - 2))*u_x)_x + sin(x)")
                .set("parameters.a=3", "domain.elements=8", "reference.method=none", "reference.estimate=none")
                .run();
        FrameBuffer medium = view(results, Views.Kind.MEDIUM);
        assertThat(medium.fields()).hasSize(1);
        assertThat(medium.frames().get(1)).startsWith(1).endsWith(4).containsOnly(1, 4);
    }
}
