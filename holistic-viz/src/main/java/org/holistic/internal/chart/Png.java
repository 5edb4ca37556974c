package org.holistic.internal.chart;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.NodeList;

/** Encodes images. A file carries its caption as the text "Description", which the PNG specification defines. */
final class Png {
    private static final String CAPTION = "Description";
    private static final String STANDARD = IIOMetadataFormatImpl.standardMetadataFormatName;

    /** The width follows the signature, and the length and type of the header chunk. */
    private static final int PLACE_OF_WIDTH = 16;

    private Png() {}

    static int width(byte[] png) {
        return ByteBuffer.wrap(png).getInt(PLACE_OF_WIDTH);
    }

    static byte[] encode(BufferedImage image, String caption) {
        IIOMetadataNode entry = new IIOMetadataNode("TextEntry");
        entry.setAttribute("keyword", CAPTION);
        entry.setAttribute("value", caption);
        IIOMetadataNode root = new IIOMetadataNode(STANDARD);
        root.appendChild(new IIOMetadataNode("Text")).appendChild(entry);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(STANDARD, root);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    static Optional<String> caption(byte[] png) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in);
            NodeList entries = ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree(STANDARD))
                    .getElementsByTagName("TextEntry");
            return IntStream.range(0, entries.getLength())
                    .mapToObj(k -> (IIOMetadataNode) entries.item(k))
                    .filter(entry -> entry.getAttribute("keyword").equals(CAPTION))
                    .map(entry -> entry.getAttribute("value"))
                    .findFirst();
        } finally {
            reader.dispose();
        }
    }
}
