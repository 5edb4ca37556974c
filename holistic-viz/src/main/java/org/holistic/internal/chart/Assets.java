package org.holistic.internal.chart;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Files that ship in the program's jars. */
public final class Assets {
    private Assets() {}

    public static String text(String name) {
        return new String(bytes("org/holistic/" + name), StandardCharsets.UTF_8);
    }

    /** A file of the KaTeX distribution. */
    public static byte[] katex(String name) {
        return bytes(text("katex-folder.txt").strip() + name);
    }

    private static byte[] bytes(String path) {
        try (InputStream in = Assets.class.getResourceAsStream("/" + path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
