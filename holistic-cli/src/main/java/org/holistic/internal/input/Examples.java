package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.symbolic.syntax.Spelling;

/** The built-in problem files. Each begins with a comment line that describes it. */
public final class Examples {
    public static final List<String> NAMES = List.of(
            "nls",
            "nls-paper",
            "diffusion",
            "burgers",
            "advection",
            "upwind",
            "sine-gordon",
            "string",
            "kdv",
            "kuramoto-sivashinsky",
            "swift-hohenberg",
            "cahn-hilliard",
            "sixth-order",
            "cross-diffusion",
            "lattice",
            "lattice-advection",
            "gray-scott",
            "spots",
            "ginzburg-landau",
            "porous-medium",
            "saturating",
            "allen-cahn",
            "heterogeneous",
            "laminate-wave",
            "laminate-heat",
            "laminate-fisher",
            "building-wall",
            "well-log",
            "stegoton",
            "walls",
            "boundary-layer",
            "beam",
            "inflow",
            "bbm",
            "composite-wave",
            "composite-heat");

    private Examples() {}

    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("no example '" + name + "'" + Spelling.suggestion(name, NAMES));
        }
        return resource(name + ".toml");
    }

    /**
     * An example as the first release had it, if it has changed since. A run that was stored then has that problem's
     * fingerprint.
     */
    public static Optional<Settings> asFirstReleased(String name) {
        return Arrays.stream(resource("first-release.txt").split("(?m)^=== ", -1))
                .skip(1)
                .map(section -> section.split("\\R", 2))
                .filter(headingAndText -> headingAndText[0].equals(name))
                .findFirst()
                .map(headingAndText -> settings(name, headingAndText[1]));
    }

    static Settings settings(String name, String text) {
        Settings settings = new Settings(name);
        settings.addToml(text, name, Path.of(""));
        return settings;
    }

    private static String resource(String file) {
        try (InputStream in = Examples.class.getResourceAsStream("/org/holistic/examples/" + file)) {
            return new String(requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String description(String name) {
        return text(name).lines().findFirst().orElseThrow().substring(1).strip();
    }

    /** The content of a built-in example's data file, which any problem may name as {@code @examples/NAME}. */
    static Optional<byte[]> data(Path file) {
        Path folder = file.getParent();
        if (folder == null || !folder.endsWith("@examples")) {
            return Optional.empty();
        }
        try (InputStream in = Examples.class.getResourceAsStream("/org/holistic/examples/" + file.getFileName())) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
