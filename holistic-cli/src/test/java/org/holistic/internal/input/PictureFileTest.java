package org.holistic.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.holistic.internal.medium.cell.CellPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureFileTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    /** A big-endian TIFF with one strip, by default of 3 by 2 grey bytes. Other tags are given as "258=16 262=0". */
    private static byte[] tiff(boolean big, String given, byte[] strip) {
        Map<Integer, Integer> tags = new TreeMap<>(Map.of(256, 3, 257, 2, 258, 8, 262, 1, 273, 16, 279, strip.length));
        for (String tag : given.split(" ", -1)) {
            tags.put(Integer.valueOf(tag.substring(0, 3)), Integer.valueOf(tag.substring(4)));
        }
        ByteBuffer file = ByteBuffer.allocate(strip.length + 400);
        if (big) {
            file.putLong(0x4d4d002b00080000L)
                    .putLong(16L + strip.length)
                    .put(strip)
                    .putLong(tags.size());
        } else {
            file.putInt(0x4d4d002a)
                    .putInt(16 + strip.length)
                    .putLong(0)
                    .put(strip)
                    .putShort((short) tags.size());
        }
        tags.forEach((id, value) -> {
            file.putShort(id.shortValue()).putShort((short) 3);
            if (big) {
                file.putLong(1).putLong((long) value << 48);
            } else {
                file.putInt(1).putInt(value << 16);
            }
        });
        return file.array();
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private CellPattern cell(byte[] picture) throws IOException {
        Settings settings = Settings.of("u_t = lap(u)");
        settings.set("medium.period", "1");
        settings.set(
                "medium.k.image", Files.write(folder.resolve("cell"), picture).toString());
        settings.set("medium.k.values.black", "0");
        settings.set("medium.k.values.white", "1");
        return new PlaneMediumReader(settings, Map.of(), notes::add)
                .read()
                .orElseThrow()
                .coefficients()
                .values()
                .iterator()
                .next();
    }

    /** The rows from the top, with 1 for white. */
    private String shown(byte[] picture) throws IOException {
        CellPattern cell = cell(picture);
        StringBuilder rows = new StringBuilder();
        for (int row = cell.rows() - 1; row >= 0; row--) {
            for (int column = 0; column < cell.columns(); column++) {
                rows.append((int) cell.at((column + 0.5) / cell.columns(), (row + 0.5) / cell.rows()));
            }
            rows.append(' ');
        }
        return rows.toString().strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            258=1                   | c0 00
            258=1 262=0             | 20 e0
            258=4                   | ff00 0000
            262=0                   | 0000ff ffffff
            258=12                  | ffffff0000 0000000000
            258=16 317=2            | ffff00000001 000000000000
            258=16 339=2            | 7fff7fff0000 000000000000
            258=32                  | ffffffffffffffff00000000 000000000000000000000000
            258=32 339=3            | 3f8000003f80000000000000 000000000000000000000000
            277=2 338=0             | ff00ff000000 000000000000
            277=2 338=2             | 0000000000ff 00ff00ff00ff
            262=2 277=4 338=0       | ffffff00ffffff0000000000 000000000000000000000000
            """)
    void everyKindOfTiffGivesTheSameCell(String tags, String strip) throws IOException {
        assertThat(shown(tiff(false, tags + " 259=8", deflated(hex(strip))))).isEqualTo("110 000");
        assertThat(shown(tiff(true, tags + " 259=8", deflated(hex(strip))))).isEqualTo("110 000");
        assertThat(notes).noneMatch(note -> note.contains("shades"));
    }

    private static byte[] encoded(String format) throws IOException {
        BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, 3, 1, new int[] {255, 255, 0});
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static byte[] inserted(byte[] file, int at, ByteBuffer part) {
        return ByteBuffer.allocate(file.length + part.capacity())
                .put(file, 0, at)
                .put(part.rewind())
                .put(file, at, file.length - at)
                .array();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 110 000",
        "2, 011 000",
        "3, 000 011",
        "4, 000 110",
        "5, 10 10 00",
        "6, 01 01 00",
        "7, 00 01 01",
        "8, 00 10 10"
    })
    void aPictureIsTurnedAsItsTagSays(int orientation, String rows) throws IOException {
        byte[] tiff = tiff(false, "274=" + orientation, hex("ffff00 000000"));
        assertThat(shown(tiff)).isEqualTo(rows);
        ByteBuffer segment = ByteBuffer.allocate(tiff.length + 10)
                .putShort((short) 0xffe1)
                .putShort((short) (tiff.length + 8))
                .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII))
                .put(tiff);
        assertThat(shown(inserted(encoded("jpeg"), 20, segment))).isEqualTo(rows);
        ByteBuffer chunk = ByteBuffer.allocate(tiff.length + 12)
                .putInt(tiff.length)
                .put("eXIf".getBytes(StandardCharsets.US_ASCII))
                .put(tiff);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, tiff.length + 4);
        assertThat(shown(inserted(encoded("png"), 33, chunk.putInt((int) sum.getValue()))))
                .isEqualTo(rows);
        assertThat(notes.stream().filter(note -> note.contains("orientation"))).hasSize(orientation == 1 ? 0 : 3);
    }

    @Test
    void aLaminateMayBeCompressedAThousandTimes() throws IOException {
        byte[] levels = new byte[1000 * 1000];
        Arrays.fill(levels, 0, levels.length / 2, (byte) 255);
        CellPattern cell = cell(tiff(false, "256=1000 257=1000 259=8", deflated(levels)));
        assertThat(new double[] {cell.at(0, 0.49), cell.at(0, 0.51)}).containsExactly(0, 1);
    }

    @Test
    void levelsThatMergeAreNamed() throws IOException {
        assertThat(shown(tiff(false, "258=16", hex("ffffffff0001 000000000000"))))
                .isEqualTo("110 000");
        assertThat(notes).anyMatch(note -> note.contains("(level 1 of 65535) in column 3 of row 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            258=16       | 000000010002 000000000000                         | (level 1 of 65535)
            277=2 338=2  | ff00ff000000 000000000000                         | without its alpha channel
            258=32 339=3 | 40a000003f80000000000000 000000000000000000000000 | numbers, not colours
            259=50000    | 000000 000000                                     | Compression value: 50000
            257=900      | 000000 000000                                     | damaged
            """)
    void unusablePicturesAreRefusedWithTheCause(String tags, String strip, String cause) {
        assertThatThrownBy(() -> cell(tiff(false, tags, hex(strip)))).hasMessageContaining(cause);
    }
}
