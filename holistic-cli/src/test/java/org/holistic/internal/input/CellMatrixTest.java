package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.holistic.InputException;
import org.holistic.internal.grid.Surface;
import org.holistic.internal.medium.cell.CellPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, a slash with a space on each side ends a line. */
class CellMatrixTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.csv"), text.replace(" / ", "\n"));
    }

    private CellMatrix read(String text) throws IOException {
        return CellMatrix.read(file(text), "k", notes::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "conductivity at 300 K / size 3 / 7.5 2 9 / 4 8 1",
                "the values of k in this cell / 7.5 2 9 / 4 8 1",
                "x_0,x_1,x_2 / 7.5,2,9 / 4,8,1",
                ",, / ,,7.5,2,9,, / ,,4,8,1,,",
                "\"V1\" \"V2\" \"V3\" / \"1\" 7.5 2 9 / \"2\" 4 8 1",
                "\"V1\" \"V2\" \"V3\" / 7.5 2 9 / 4 8 1",
                "\"X\",\"V1\",\"V2\",\"V3\" / 1,7.5,2,9 / 2,4,8,1",
                "a b c / top 7.5 2 9 / bottom 4 8 1",
                "\"0.1\" \"0.3\" \"0.5\" / \"0.3\" 4 8 1 / \"0.1\" 7.5 2 9",
                "0,1,2 / 7.5,2.0,9.0 / 4.0,8.0,1.0",
                "0,7.5,2.0,9.0 / 1,4.0,8.0,1.0",
                "index,0,1,2 / 0,7.5,2,9 / 1,4,8,1",
                ",0,1,2 / 3,7.5,2,9 / 8,4,8,1",
                ",0.5,0.3,0.1 / 0.3,1,8,4 / 0.1,9,2,7.5",
                ";0,1;0,3;0,5 / 0,1;7,5;2;9 / 0,3;4;8;1",
                ",x=0.1,x=0.3,x=0.5 / y=0.3,4,8,1 / y=0.1,7.5,2,9",
                "y\\x,0.1,0.3,0.5 / 0.1,7.5,2,9 / 0.3,4,8,1",
                "x,0.1,0.3 / 0.1,7.5,4 / 0.3,2,8 / 0.5,9,1",
                ",k,k / y,0.3,0.1 / x,, / 0.1,4,7.5 / 0.3,8,2 / 0.5,1,9",
                "NaN,0.1,0.3,0.5 / 0.1,7.5,2,9 / 0.3,4,8,1",
                "k,y,x / 1,0.3,0.5 / 7.5,0.1,0.1 / 8,0.3,0.3 / 9,0.1,0.5 / 4,0.3,0.1 / 2,0.1,0.30000000000000004",
                ",x,y,rho,k / 0,1,1,5,7.5 / 1,1,2,5,4 / 2,2,1,5,2 / 3,2,2,5,8 / 4,3,1,5,9 / 5,3,2,5,1",
                "0.1 0.1 7.5 / 0.3 0.1 2 / 0.5 0.1 9 / 0.1 0.3 4 / 0.3 0.3 8 / 0.5 0.3 1",
                "0,1,2 / 0.1,0.1,7.5 / 0.3,0.1,2 / 0.5,0.1,9 / 0.1,0.3,4 / 0.3,0.3,8 / 0.5,0.3,1",
                "t,x,y,k / 0,0,0,5 / 1,0,0,7.5 / 1,1,0,2 / 1,2,0,9 / 1,0,1,4 / 1,1,1,8 / 1,2,1,1"
            })
    void everyLayoutGivesTheSameMatrix(String text) throws IOException {
        CellMatrix matrix = read(text);
        assertThat(matrix.values()).containsExactly(7.5, 2, 9, 4, 8, 1);
        assertThat(notes).singleElement().asString().contains("3 pixels in x by 2 in y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,1,2,3 / 4,5,6,7 / 8,9,10,11                          | 4 | 3 | line 1, taken as data
            1,2,3 / 3,1,2 / 2,3,1                                  | 3 | 3 | line 1, taken as data
            1,2,3,4,5,6 / 1,2,3,50,5,6 / 1,2,3,50,5,6              | 6 | 3 | line 1, taken as data
            0,1 / 1,0                                              | 2 | 2 | smallest y.
            V1,V2 / 1,7 / 2,3 / 3,3 / 4,7 / 5,3                    | 2 | 5 | line 1 as names.
            0,1,2 / 1,1,9 / 9,1,1                                  | 3 | 2 | line 1, taken as labels
            0,1,2 / 0.0,1.0,2.0 / 0.0,1.0,2.0                      | 3 | 2 | line 1, taken as labels
            .1,.3,.5,.7,.9 / 1,1,9,9,1 / 1,9,9,1,1                 | 5 | 2 | line 1 as x from 0.1 to 0.9
            1,7,7 / 2,3,7 / 3,3,3 / 4,7,3 / 5,7,7                  | 2 | 5 | column 1, taken as labels
            0,.1,.3,.5 / .1,7,2,9 / .3,4,8,1 / .5,7,2,2            | 3 | 3 | first row and column, taken as labels
            """)
    void anEvenlySpacedMarginIsLabelsUnlessTheDataContinueIt(String text, int columns, int rows, String note)
            throws IOException {
        CellMatrix matrix = read(text);
        assertThat(List.of(matrix.x().count(), matrix.y().count())).containsExactly(columns, rows);
        assertThat(matrix.note()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2 / 3,4,5 / 6,7,8                      | line 1: a value is missing in column 3
            1,2,3 / 4,nan,6                          | line 2: 'nan' is not a real number in column 2
            nan,1,5 / 4,2,6 / 3,1,1                  | line 1: 'nan' is not a real number in column 1
            ,0.1,0.2,0.8 / 0.1,1,2,3 / 0.2,4,5,6     | line 1 is taken as x, but is not evenly spaced, at 0.2 after 0.1
            ,20,3,95 / 7,2,9,4 / 4,8,1,6             | line 1: a value is missing in column 1
            y,1,nan,3 / 1,7,2,9 / 2,4,8,1            | line 1: 'nan' is not a real number in column 3
            y,1,2 / 1,7,2 / 2,4,8 / 3,1,1 / Sum,12,11 | line 5: 'Sum' is not a real number in column 1
            x,y,k / 0,0, / 1,0,                      | line 2: a value is missing in column 3
            x,y,k / 0,0,1 / 1,0,2 / 0,1,3            | no row has x = 1, y = 1
            x,y,k / 0,0,1 / 1,0,2 / 0,0,3            | line 4: x = 0, y = 0 is given twice
            x,y,k / 0,0,1 / 0.1,0,2 / 0.9,0,3        | x, in 'x', is not evenly spaced
            x,y,a,b / 0,0,1,1 / 1,0,2,2              | a header such as x,y,k
            x,y,k / 0,0,1+2i / 1,0,2                 | must be real
            """)
    void faultsAreRefusedWithTheirPlace(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void placesSayWhereACellBeginsAndEnds() throws IOException {
        CellPattern centred = read("x,y,k / -0.25,0.5,1 / 0.25,0.5,2").pattern(1, 1, notes::add);
        assertThat(new double[] {centred.at(0.25, 0), centred.at(0.75, 0)}).containsExactly(2, 1);
        assertThat(read("x,y,k / 0,0,1 / 0.5,0,2 / 1,0,1")
                        .pattern(1, 1, notes::add)
                        .columns())
                .isEqualTo(2);
        read("x,y,k / 10,0,1 / 30,0,2").pattern(1, 1, notes::add);
        assertThat(notes).last().asString().contains("x runs from 10 to 30", "only the order");
    }

    /** The field that samples at x = (i + offset) step and y likewise give, on the square that is a ring in x alone. */
    private Surface sampled(DoubleBinaryOperator u, int count, double offset, double step) throws IOException {
        StringBuilder text = new StringBuilder("x,y,u\n");
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < count; i++) {
                double x = (i + offset) * step;
                double y = (j + offset) * step;
                text.append(String.format(Locale.ROOT, "%.6f,%.6f,%s%n", x, y, u.applyAsDouble(x, y)));
            }
        }
        Settings settings = Settings.of("u_t = lap(u)");
        for (String key : Arrays.asList(
                "domain.to=[1, 1]", "domain.elements=8", "domain.bottom=u_y = 0", "domain.top=u_y = 0", "time.end=1")) {
            settings.set(key.substring(0, key.indexOf('=')), key.substring(key.indexOf('=') + 1));
        }
        settings.set("initial.u.file", file(text.toString()).toString());
        return new ProblemReader(settings, DefaultCoupling.AUTO, notes::add, notes::add)
                .problem()
                .start()
                .surfaces()
                .values()
                .iterator()
                .next();
    }

    @ParameterizedTest
    @CsvSource({"48, 0.5", "48, 0", "49, 0", "48, 1"})
    void initialDataLieAtTheirPlaces(int count, double offset) throws IOException {
        DoubleBinaryOperator u = (x, y) -> Math.sin(2 * Math.PI * x) + y * y;
        Surface surface = sampled(u, count, offset, 1.0 / 48);
        for (double place : new double[] {0.003, 0.37, 0.995}) {
            assertThat(surface.at(place, place).getReal()).isCloseTo(u.applyAsDouble(place, place), within(3e-5));
        }
    }

    @Test
    void initialDataMustCoverTheDomain() {
        assertThatThrownBy(() -> sampled((x, y) -> x, 8, 0.5, 0.05))
                .hasMessageContaining("x runs from 0.025 to 0.375, which is not one period");
    }
}
