package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private MediumColumns file(String content) throws IOException {
        DataTable table = MediumColumns.table(
                Files.writeString(folder.resolve("m.csv"), content), List.of("kappa"), PeriodFile.LIMIT, warnings::add);
        return new MediumColumns(table, "kappa", Optional.empty(), warnings::add);
    }

    private Coefficient.Layers layers(MediumColumns file) {
        return (Coefficient.Layers)
                new PeriodFile(file, OptionalDouble.of(1), 0, warnings::add).read(new LayerList("kappa", true));
    }

    /** Each is 1 on the first 0.3 of the period, and 10 on the rest. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",kappa\n0,1\n0.3,1\n0.3,10\n1,10\n",
                ",0\n0,1\n0.3,1\n0.3,10\n1,10\n",
                ",share,kappa\n0,0.3,1\n1,0.7,10\n",
                "layer,thickness,kappa,rho\n1,0.3,1,7\n2,0.7,10,8\n",
                "depth,kappa\n1,10\n0.3,10\n0.3,1\n0,1\n",
                "depth,kappa\n0.3,1\n0.3,10\n0,1\n1,10\n",
                "1 10\n0.3 10\n0.3 1\n0 1\n",
                "depth,thickness,kappa\n0.3,0.7,10\n0,0.3,1\n",
                "top,bottom,kappa\n0.3,1,10\n0,0.3,1\n",
                "top,bottom,kappa\n1,0.3,10\n0.3,0,1\n",
                "from,to,kappa\n0,0.03,1\n0.030000000000000002,0.3,1\n0.30000000000000004,1,10\n",
                "thickness,κ (W/mK)\n3/10,1\n70%,10\n",
                "share,thermal conductivity\n0.3,1\n0.7,10\n",
                "% x   kappa (W/(m*K))\n0   1\n0.3   1\n0.3   10\n1   10\n",
                "0.3+0i,1+0i\n0.7+0i,10+0i\n",
                "2\n0.3 1\n0.7 10\n",
                "1,1,1,10,10,10,10,10,10,10\n"
            })
    void everyLayoutGivesTheSameLayers(String content) throws IOException {
        Coefficient.Layers layers = layers(file(content));
        double resistance = 0;
        double from = 0;
        for (int k = 0; k < layers.edges().size(); k++) {
            double to = layers.edges().get(k).doubleValue();
            assertThat(layers.values().get(k)).isEqualTo(Rational.of((from + to) / 2 < 0.3 ? 1 : 10));
            resistance += (to - from) / layers.values().get(k).doubleValue();
            from = to;
        }
        assertThat(resistance).isCloseTo(0.37, within(1e-11));
    }

    @Test
    void fractionsStayExactAndTheNoteNamesWhatIsLeftOut() throws IOException {
        MediumColumns file = file("share,rho,kappa\n1/3,7,1\n2/3,8,10\n");
        assertThat(layers(file).edges()).containsExactly(Rational.of(1, 3), Rational.ONE);
        assertThat(MediumColumns.note(List.of(file)))
                .contains("2 rows", "'kappa' as kappa from 1 to 10", "not used: 'rho'");
    }

    @Test
    void anotherPropertyAGapAndTooManyRowsAreRefused() {
        Map.of(
                        "thickness,rho\n0.5,1\n0.5,2\n",
                        "no column is called kappa; if 'rho'",
                        "from,to,kappa\n0,0.3,1\n0.301,1,2\n",
                        "line 3: this layer does not begin",
                        "0.7,1\n0.2,2\n0.15,3\n",
                        "must sum to 1",
                        "1\n2\n".repeat(60_000),
                        "limited to 100000 layers")
                .forEach((content, cause) -> assertThatThrownBy(() -> layers(file(content)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }
}
