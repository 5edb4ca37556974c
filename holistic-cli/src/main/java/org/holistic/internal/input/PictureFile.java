package org.holistic.internal.input;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.holistic.InputException;
import org.holistic.internal.chart.Display;

/** Decodes a PNG, a TIFF or a JPEG. The TIFF library is named here alone, so only a picture loads it. */
final class PictureFile {
    /** Values of TIFF's PhotometricInterpretation. Those past the palette are converted to RGB. */
    private static final int WHITE_IS_ZERO = 0;

    private static final int RGB = 2;
    private static final int PALETTE = 3;

    /** A value of TIFF's SampleFormat. */
    private static final int SIGNED = 2;

    private PictureFile() {}

    static Pixels read(Path file, Consumer<String> notes) {
        byte[] bytes = TextFile.bytes(file, TextFile.MOST_MEGABYTES);
        if (!CellImage.isImage(bytes)) {
            throw new InputException(file + ": not a PNG, a TIFF or a JPEG; save the picture as a PNG");
        }
        Display.doWithoutIfGone();
        try (ImageInputStream in = stream(new ByteArrayInputStream(bytes))) {
            Optional<Directory> tags =
                    bytes[0] == bytes[1] ? Optional.of(tags(new ByteArrayInputStream(bytes))) : Optional.empty();
            ImageReader reader = tags.filter(PictureFile::suitsLibrary).isPresent()
                    ? new TIFFImageReaderSpi().createReaderInstance(null)
                    : ofJava(tags.isPresent() ? "tiff" : bytes[1] == 'P' ? "png" : "jpeg");
            // A JPEG decoder only warns of missing data, and fills in grey.
            reader.addIIOReadWarningListener((source, warning) -> {
                if (warning.matches("(?is).*(truncated|premature|corrupt jpeg).*")) {
                    throw new IllegalStateException(warning);
                }
            });
            reader.setInput(in);
            CellMatrix.checkSize(file, (long) reader.getWidth(0) * reader.getHeight(0));
            Pixels pixels = tags.isPresent() ? page(reader, tags.get()) : plain(reader, bytes);
            int space = pixels.model().getColorSpace().getType();
            if (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) {
                throw new InputException(file + ": its colours are neither grey nor RGB; save it as RGB");
            }
            if (tags.isPresent() && reader.getNumImages(true) > 1) {
                notes.accept(file + ": holds several pages, of which the first is the cell.");
            }
            return pixels;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders answer a damaged file with all kinds of unchecked exceptions.
            String cause = String.valueOf(e.getMessage());
            throw new InputException(file + ": the picture is "
                    + (cause.matches("(Unsupported|Unknown) .*|.* not supported.*")
                            ? "of a kind that is not read (" + cause + ")"
                            : "damaged, or of a kind that is not read")
                    + "; save it as a plain PNG");
        }
    }

    /** The library misreads or refuses RGB of fewer than 8 bits a channel, most of which Java's own reader takes. */
    private static boolean suitsLibrary(Directory tags) {
        int bits = tag(tags, TIFF.TAG_BITS_PER_SAMPLE, 1);
        return tag(tags, TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) != RGB
                || bits >= 8
                || (bits < 4 && tag(tags, TIFF.TAG_PLANAR_CONFIGURATION, 1) != 1);
    }

    /** Java's own reader, whatever others a program has installed. */
    private static ImageReader ofJava(String format) {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format);
        ImageReader reader = readers.next();
        while (!reader.getClass().getModule().equals(ImageIO.class.getModule())) {
            reader = readers.next();
        }
        return reader;
    }

    /** Its length is unknown to the TIFF reader, which would refuse a plain picture that is compressed 512 times. */
    private static ImageInputStream stream(InputStream bytes) {
        return new MemoryCacheImageInputStream(bytes);
    }

    private static Pixels page(ImageReader reader, Directory tags) throws IOException {
        int meaning = tag(tags, TIFF.TAG_PHOTOMETRIC_INTERPRETATION, PALETTE + 1);
        // Only readRaster gives the samples as they are stored: read clips floats to [0, 1].
        Raster raster = meaning <= PALETTE && reader.canReadRaster()
                ? reader.readRaster(0, null)
                : reader.read(0).getRaster();
        ColorModel model = reader.getRawImageType(0).getColorModel();
        return new Pixels(
                raster,
                model,
                meaning == WHITE_IS_ZERO && tag(tags, TIFF.TAG_BITS_PER_SAMPLE, 1) > 1,
                tag(tags, TIFF.TAG_SAMPLE_FORMAT, 1) == SIGNED,
                tag(tags, TIFF.TAG_SAMPLES_PER_PIXEL, 1),
                tag(tags, TIFF.TAG_ORIENTATION, 1));
    }

    private static Pixels plain(ImageReader reader, byte[] bytes) throws IOException {
        BufferedImage image = reader.read(0);
        Optional<InputStream> exif = bytes[1] == 'P' ? pngExif(bytes) : jpegExif(bytes);
        return new Pixels(
                image.getRaster(),
                image.getColorModel(),
                false,
                false,
                image.getRaster().getNumBands(),
                exif.map(PictureFile::orientation).orElse(1));
    }

    private static Optional<InputStream> jpegExif(byte[] bytes) throws IOException {
        for (JPEGSegment segment :
                JPEGSegmentUtil.readSegments(stream(new ByteArrayInputStream(bytes)), JPEG.APP1, "Exif")) {
            InputStream data = segment.data();
            // One byte of padding follows the segment's name.
            if (data.read() == 0) {
                return Optional.of(data);
            }
        }
        return Optional.empty();
    }

    /** After 8 bytes of signature, each chunk is its length, its type, its data and a checksum. */
    private static Optional<InputStream> pngExif(byte[] bytes) {
        for (long at = 8, length; at + 8 < bytes.length; at += length + 12) {
            length = Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt((int) at));
            if (new String(bytes, (int) at + 4, 4, StandardCharsets.ISO_8859_1).equals("eXIf")) {
                return Optional.of(new ByteArrayInputStream(bytes, (int) at + 8, (int) length));
            }
        }
        return Optional.empty();
    }

    /** Exif data are a TIFF's directory. Viewers pass over one that is damaged. */
    private static int orientation(InputStream exif) {
        try {
            return tag(tags(exif), TIFF.TAG_ORIENTATION, 1);
        } catch (IOException | RuntimeException damaged) {
            return 1;
        }
    }

    private static Directory tags(InputStream tiff) throws IOException {
        return ((CompoundDirectory) new TIFFReader().read(stream(tiff))).getDirectory(0);
    }

    /** A tag's first value. */
    private static int tag(Directory tags, int id, int otherwise) {
        Entry entry = tags.getEntryById(id);
        Object value = entry == null ? null : entry.getValue();
        return value instanceof Number one ? one.intValue() : value instanceof int[] many ? many[0] : otherwise;
    }
}
