package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.holistic.InputException;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneMediumReaderTest {
    private static final String BLACK_AND_WHITE = "{ black = 10, white = 1 }";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private Settings settings(String medium) throws IOException {
        Settings settings = Settings.of(Files.writeString(folder.resolve("p.toml"), "[medium]\n" + medium)
                .toString());
        settings.checkKeys();
        return settings;
    }

    private PlaneMedium read(String medium) throws IOException {
        return new PlaneMediumReader(settings(medium), Map.of("k", 3.0), notes::add)
                .read()
                .orElseThrow();
    }

    /** Saves a picture of 2 by 2 pixels, given from the top left, and gives the table that names it. */
    private String picture(String format, int type, String values, int... pixels) throws IOException {
        BufferedImage image = new BufferedImage(2, 2, type);
        if (type == BufferedImage.TYPE_BYTE_GRAY || type == BufferedImage.TYPE_USHORT_GRAY) {
            image.getRaster().setPixels(0, 0, 2, 2, pixels);
        } else {
            image.setRGB(0, 0, 2, 2, pixels, 0, 2);
        }
        assertThat(ImageIO.write(image, format, folder.resolve("cell." + format).toFile()))
                .isTrue();
        return "period = 2\nkappa = { image = 'cell." + format + "', values = " + values + " }";
    }

    /** The four quarters of a cell of side 2, from the top left. */
    private static double[] quarters(PlaneMedium medium) {
        return new double[] {
            medium.at("kappa", 0.5, 1.5),
            medium.at("kappa", 1.5, 1.5),
            medium.at("kappa", 0.5, 0.5),
            medium.at("kappa", 1.5, 0.5)
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void everyKindOfPictureGivesTheSameCell(String format) throws IOException {
        for (int type : new int[] {
            BufferedImage.TYPE_INT_RGB,
            BufferedImage.TYPE_INT_ARGB,
            BufferedImage.TYPE_BYTE_INDEXED,
            BufferedImage.TYPE_BYTE_BINARY
        }) {
            assertThat(quarters(read(picture(format, type, BLACK_AND_WHITE, 0xff000000, -1, -1, -1))))
                    .containsExactly(10, 1, 1, 1);
        }
        assertThat(notes).allMatch(note -> note.endsWith("2 by 2 pixels, 25% black, 75% white."));
        assertThat(quarters(
                        read(picture(format, BufferedImage.TYPE_USHORT_GRAY, BLACK_AND_WHITE, 0, 32000, 33500, 65535))))
                .containsExactly(10, 10, 1, 1);
        assertThat(notes).last().asString().contains("50% of the pixels are other shades", "thresholded");
    }

    @Test
    void greysAreTakenAsStored() throws IOException {
        String values = "{ black = 1, '#404040' = '2*k', white = 9 }";
        assertThat(quarters(read(picture("png", BufferedImage.TYPE_BYTE_GRAY, values, 0, 64, 64, 255))))
                .containsExactly(1, 6, 6, 9);
        assertThat(notes).hasSize(1);
    }

    @Test
    void transparentPixelsAreWhite() throws IOException {
        assertThat(quarters(read(picture("png", BufferedImage.TYPE_INT_ARGB, BLACK_AND_WHITE, 0, 0, 0xff000000, 0))))
                .containsExactly(1, 1, 10, 1);
        assertThat(notes).last().asString().contains("75%", "laid on white");
    }

    @Test
    void unusablePicturesAreRefusedWithTheCause() throws IOException {
        String red = picture("png", BufferedImage.TYPE_INT_RGB, BLACK_AND_WHITE, 0, 0xff0000, -1, -1);
        assertThatThrownBy(() -> read(red)).hasMessageContaining("#ff0000 in column 2 of row 1");
        String labels = picture("png", BufferedImage.TYPE_BYTE_GRAY, BLACK_AND_WHITE, 0, 1, 1, 0);
        assertThatThrownBy(() -> read(labels)).hasMessageContaining("#010101").hasMessageContaining("uniform cell");
        Path file = folder.resolve("cell.png");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 45));
        assertThatThrownBy(() -> read(labels))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aPictureCountsInTheFingerprint() throws IOException {
        Settings settings = settings(picture("png", BufferedImage.TYPE_INT_RGB, BLACK_AND_WHITE, 0, -1, -1, -1));
        String before = settings.fingerprint();
        picture("png", BufferedImage.TYPE_INT_RGB, BLACK_AND_WHITE, 0, 0, -1, -1);
        assertThat(settings.fingerprint()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,2\n3,4\n",
                "\uFEFF1,5;2\r\n3;4\r\n",
                "# kappa\n1.5e0 2\n\n3 4",
                ",0,1\n0,1.5,2\n1,3,4\n",
                "\"\",\"V1\",\"V2\"\n\"1\",1.5,2\n\"2\",3,4\n"
            })
    void aMatrixBeginsWithTheSmallestY(String text) throws IOException {
        Files.writeString(folder.resolve("cell.csv"), text);
        assertThat(quarters(read("period = 2\nkappa = { file = 'cell.csv' }"))).containsExactly(3, 4, 1.5, 2);
    }

    @Test
    void aCellTooThinForItsMeshIsRefused() throws IOException {
        Files.writeString(folder.resolve("long.csv"), "1\n2\n".repeat(100_000));
        assertThatThrownBy(() -> read("period = 1\nk1 = { file = 'long.csv' }"))
                .hasMessageContaining("a mesh of 60 by 200000");
        Files.writeString(folder.resolve("tall.csv"), "1\n2\n".repeat(2000));
        Files.writeString(folder.resolve("wide.csv"), "1,2,".repeat(2000));
        assertThatThrownBy(() -> read("period = 1\na = { file = 'tall.csv' }\nb = { file = 'wide.csv' }"))
                .hasMessageContaining("a mesh of 4000 by 4000");
    }

    @Test
    void anArrayIsYByX() throws IOException {
        String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 2), }\n";
        Files.writeString(
                folder.resolve("cell.npy"),
                "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\0\1\2\3",
                StandardCharsets.ISO_8859_1);
        PlaneMedium medium = read("period = 2\nphase = { file = 'cell.npy' }\nkappa = '1 + k*phase'");
        assertThat(quarters(medium)).containsExactly(7, 10, 1, 4);
        assertThat(medium.coefficients().values()).allMatch(pattern -> pattern.columns() == 2);
    }

    @Test
    void aFormulaRepeatsWithBothPeriods() throws IOException {
        assertThat(read("period = [2, 'k']\nkappa = 'x + 10*y'").at("kappa", -0.5, 4))
                .isCloseTo(11.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kappa = 2                                                               | needs medium.period
            period = [1, 2, 3]; kappa = 2                                           | one period, or two
            period = 1; a = 'b'; b = 'a'                                            | a needs b needs a
            period = 1; a = 't'                                                     | cannot depend on t
            period = 1; a = [[1, 2]]                                                | a formula in x and y
            period = 1; a = { image = 'a.png' }                                     | two or more colours
            period = 1; a = { image = 'a.png', values = { blak = 1, white = 2 } }   | 'blak' is no colour
            period = 1; a = { image = 'a.csv', values = { black = 1, white = 2 } }  | not a PNG, a TIFF or a JPEG
            period = 1; a = { file = 'a.csv' }                                      | line 2: a value is missing in column 2
            """)
    void badTablesAreRefused(String table, String cause) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "1,2\n3\n");
        assertThatThrownBy(() -> read(table.replace("; ", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
