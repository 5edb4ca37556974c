package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.grid.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The initial field that a file gives on the ring from 0 to 1. */
    private Profile profile(String field, String content) throws IOException {
        Settings settings = Settings.of(field + "_t = " + field + "_xx");
        Map.of("domain.from", "0", "domain.to", "1", "domain.elements", "8", "time.end", "1")
                .forEach(settings::set);
        settings.set(
                "initial." + field + ".file",
                Files.writeString(folder.resolve("u0.csv"), content).toString());
        return new ProblemReader(settings, DefaultCoupling.PAPER, warnings::add, notes::add)
                .problem()
                .start()
                .surfaces()
                .values()
                .iterator()
                .next()
                .onLine();
    }

    private static double wave(double x) {
        return 20 + Math.sin(2 * Math.PI * x);
    }

    /** Each row is formatted from x, the wave there, and the row's number from 0 and from 1. */
    private static String rows(String format) {
        return IntStream.range(0, 32)
                .mapToObj(k -> String.format(Locale.ROOT, format, k / 32.0, wave(k / 32.0), k, k + 1))
                .collect(Collectors.joining());
    }

    private static void assertWave(Profile profile) {
        for (double x : new double[] {0.01, 0.3, 0.77, 0.99}) {
            assertThat(profile.at(x).getReal()).isCloseTo(wave(x), within(1e-7));
        }
    }

    static Stream<String> ordinaryFiles() {
        String comsol = "% Model:   rod.mph\n% Dimension:   1\n% Nodes:   32\n% Length unit:   m\n% x      T (K)";
        return Stream.of(
                "x,T\n" + rows("%s,%s\n"),
                "Profile at 300 K\n" + rows("%s %s\n"),
                "t,T\n" + rows("%s,%s\n"),
                "X [m],T [K]\n" + rows("%s,%s\n"),
                "t,x,T\n" + rows("0,%s,5\n") + rows("1,%s,%s\n"),
                "Time,x,T\n" + rows("0,%s,5\n") + rows("1,%s,%s\n"),
                ",T\n" + rows("%3$d,%2$s\n"),
                ",0\n" + rows("%3$d,%2$s\n"),
                ",0\n" + rows("%s,%s\n"),
                "x,0\n" + rows("%s,%s\n"),
                ",0,1\n" + rows("%3$d,%1$s,%2$s\n"),
                "\"x\" \"T\"\n" + rows("\"%4$d\" %1$s %2$s\n"),
                rows("%2$s,"),
                rows("%2$s "),
                rows("%s ") + "\n" + rows("%2$s "),
                rows(" (%.18e+0.000e+00j)  (%.18e+0.000e+00j)\n"),
                rows("%s+0i,%s+0i\n"),
                rows("%s,(%s,0)\n"),
                rows("  %s ( %s , -0.0 )\n"),
                comsol + "\n" + rows("%s      %s\n"),
                comsol + " @ t=0\n" + rows("%s      %s\n"));
    }

    @ParameterizedTest
    @MethodSource("ordinaryFiles")
    void anOrdinaryFileGivesItsValuesWhateverTheFieldIsCalled(String content) throws IOException {
        assertWave(profile("T", content));
        assertWave(profile("u", content));
        assertThat(warnings).isEmpty();
        assertThat(notes).hasSize(2).allMatch(note -> note.contains(": 32 ") && note.contains("from 19 to 21"));
    }

    @Test
    void theNoteNamesEveryColumnOfNumbers() throws IOException {
        assertWave(profile("u", ",x,T,u,label\n" + rows("%3$d,%1$s,%3$d,%2$s,a\n")));
        assertThat(notes)
                .containsExactly(folder.resolve("u0.csv") + ": 32 samples; column 1 as row numbers;"
                        + " 'x' as x from 0 to 0.96875; 'u' as u from 19 to 21; not used: 'T'.");
    }

    @ParameterizedTest
    @ValueSource(strings = {",u", "depth,u"})
    void placesMayBeUnevenAndOutOfOrder(String header) throws IOException {
        Profile profile = profile("u", header + "\n0,1\n0.7,4\n0.1,2\n0.2,3\n");
        assertThat(profile.at(0.1).getReal()).isCloseTo(2, within(1e-12));
        assertThat(profile.at(0.7).getReal()).isCloseTo(4, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"depth,u\n0,1\n0.3,1\n0.3,5\n1,5\n", "s,u\n1,5\n0.3,5\n0.3,1\n0,1\n"})
    void aRepeatedPlaceIsAJump(String content) throws IOException {
        Profile profile = profile("u", content);
        assertThat(DoubleStream.of(0.001, 0.299, 0.301, 0.999, 1.001)
                        .map(x -> profile.at(x).getReal())
                        .toArray())
                .containsExactly(new double[] {1, 1, 5, 5, 1}, within(1e-12));
    }

    @Test
    void complexValuesKeepTheirPhase() throws IOException {
        for (String format : List.of("%s,(%s,-2)\n", " (%s+0j)  (%s+-2j)\n", "%s+0i,%s-2i\n")) {
            Profile profile = profile("u", rows(format));
            assertWave(profile);
            assertThat(profile.at(0.4).getImaginary()).isCloseTo(-2, within(1e-12));
        }
    }

    @Test
    void aCountOrAPandasHeaderIsRecognisedOrNamed() throws IOException {
        assertWave(profile("u", "32\n" + rows("%2$s\n")));
        assertWave(profile("u", "32\n" + rows("%s %s\n")));
        assertWave(profile("u", "0,1\n" + rows("%s,%s\n")));
        assertThat(warnings)
                .hasSize(3)
                .allMatch(warning -> warning.contains("line 1") && warning.contains("not as data"));
        profile("u", "0\n" + rows("%2$s\n"));
        assertThat(warnings.get(3)).contains("'0' is taken as data, though it could be a header");
    }

    @Test
    void aLateDecimalCommaDecidesTheEarlierCells() throws IOException {
        String content = "x;u\n" + "0;1.500\n".repeat(2000) + "1;0,5\n";
        DataTable table = DataTable.read(
                Files.writeString(folder.resolve("late.csv"), content), List.of("u"), SampleFile.LIMIT, warnings::add);
        assertThat(table.reals(1, new int[] {0, 2000})).containsExactly(1500, 0.5);
    }

    @Test
    void faultsAreRefusedWithTheirLine() {
        Map.of(
                        "x,u\n0,1\n0.5,nan\n0.75,1\n", "line 3: 'nan' is not a real number in column 2",
                        "x,u\n0,1\n0.5,1e999\n0.75,1\n", "line 3: '1e999' is too large",
                        "x,u\n0,1\n0.5+1i,2\n0.75,1\n", "line 3: '0.5+1i' is not a real number",
                        "x,u\n0,1\n0.5,2\n0.75,1\n0.5,3\n", "line 5: this x is given twice",
                        "x,u\n0,1\n0,2\n", "not one period")
                .forEach((content, cause) -> assertThatThrownBy(() -> profile("u", content))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\Users\\me\\u0.csv", "data\\new.csv", "D:\\data.csv"})
    void aWindowsPathInDoubleQuotesGetsAdviceThatWorks(String path) throws IOException {
        Path problem = Files.writeString(folder.resolve("p.toml"), "initial.u.file = \"" + path + "\"\n");
        assertThatThrownBy(() -> Settings.of(problem.toString())).hasMessageContaining("single quotes");
        Files.writeString(problem, "initial.u.file = '" + path + "'\n");
        assertThat(Settings.of(problem.toString()).files()).hasSize(1);
    }
}
