package org.holistic.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.holistic.InputException;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** A plot, which is drawn when its PNG is first wanted. Several can be drawn at once. */
public final class Picture {
    private final String fileName;
    private final String caption;
    private final Supplier<byte[]> drawing;
    private byte @Nullable [] png;

    /** Draws the charts in rows of so many columns, each at the given size. */
    Picture(String name, String caption, List<JFreeChart> charts, int columns, int width, int height) {
        this(name + ".png", caption, () -> Png.encode(image(charts, columns, width, height), caption));
    }

    private static BufferedImage image(List<JFreeChart> charts, int columns, int width, int height) {
        int rows = (charts.size() + columns - 1) / columns;
        BufferedImage image = new BufferedImage(columns * width, rows * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int k = 0; k < charts.size(); k++) {
            int row = k / columns;
            charts.get(k)
                    .draw(
                            graphics,
                            new Rectangle2D.Double(k % columns * (double) width, row * (double) height, width, height));
        }
        graphics.dispose();
        return image;
    }

    private Picture(String fileName, String caption, Supplier<byte[]> drawing) {
        this.fileName = fileName;
        this.caption = caption;
        this.drawing = drawing;
    }

    /** A picture that was stored earlier, with the caption that its file carries, or else with the file's name. */
    public static Picture stored(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            byte[] png = Files.readAllBytes(file);
            return new Picture(name, Png.caption(png).orElse(name), () -> png);
        } catch (IOException e) {
            throw new InputException(file + ": damaged, or cannot be read");
        }
    }

    public String fileName() {
        return fileName;
    }

    public String caption() {
        return caption;
    }

    public synchronized byte[] png() {
        if (png == null) {
            png = drawing.get();
        }
        return png.clone();
    }

    /** In pixels. */
    public int width() {
        return Png.width(png());
    }
}
