package org.holistic.internal.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds a font for the plots. On a server with none installed, Java's text system throws as it starts. */
final class Fonts {
    /** Empty only where Java cannot draw text at all; the plots then go without labels. */
    static final Optional<Font> PLAIN =
            usable(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 15)).or(() -> usable(Fonts::bundled));

    private Fonts() {}

    private static Optional<Font> usable(Supplier<Font> source) {
        try {
            Font font = source.get();
            Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return graphics.getFontMetrics(font).stringWidth("x") > 0 ? Optional.of(font) : Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return Optional.empty();
        }
    }

    /** Gives Java a configuration that names no system font, and takes one of KaTeX's. */
    private static Font bundled() {
        try {
            Path configuration = Files.createTempFile("holistic-fonts", ".properties");
            configuration.toFile().deleteOnExit();
            Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
            System.setProperty("sun.awt.fontconfig", configuration.toString());
            InputStream file = new ByteArrayInputStream(Assets.katex("fonts/KaTeX_SansSerif-Regular.ttf"));
            return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(16f);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
