package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.holistic.InputException;
import org.holistic.internal.syntax.Spelling;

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
            "ginzburg-landau",
            "porous-medium",
            "saturating",
            "allen-cahn",
            "heterogeneous",
            "laminate-wave",
            "laminate-heat",
            "laminate-fisher",
            "walls",
            "boundary-layer");

    private Examples() {}

    public static String text(String name) {
        if (!NAMES.contains(name)) {
            throw new InputException("no example '" + name + "'" + Spelling.suggestion(name, NAMES));
        }
        try (InputStream in = Examples.class.getResourceAsStream("/org/holistic/examples/" + name + ".toml")) {
            return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String description(String name) {
        return text(name).lines().findFirst().orElseThrow().substring(1).strip();
    }
}
