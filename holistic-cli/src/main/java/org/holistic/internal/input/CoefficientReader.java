package org.holistic.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Numbers;

/** Reads one coefficient of the {@code [medium]} table: a number, a formula, a list of layers or a file. */
record CoefficientReader(String name, Setting setting, Settings settings, Map<String, Double> parameters) {
    /** The keys that say how a file is read. */
    static final List<String> FILE_OPTIONS = List.of("column", "missing");

    Optional<Setting> option(String key) {
        return settings.get("medium." + name + "." + key);
    }

    Optional<Path> file() {
        return option("file").map(Setting::file);
    }

    private boolean isList() {
        return setting.value() instanceof List<?> || option("layers").isPresent();
    }

    Optional<Coefficient.Varying> formula() {
        return file().isPresent() || isList() || setting.source().text().matches("[-+*/().0-9eE\\s]+")
                ? Optional.empty()
                : Optional.of(new Coefficient.Varying(setting.source()));
    }

    /** The name that the header of its file is expected to hold. */
    String header() {
        return option("column").map(column -> column.source().text()).orElse(name);
    }

    MissingValues missing() {
        return option("missing").map(key -> key.choice(MissingValues.class)).orElse(MissingValues.REFUSE);
    }

    /** What is typed in the problem itself, over a period. */
    Coefficient inPeriod(boolean positive) {
        return formula()
                .map(Coefficient.class::cast)
                .orElseGet(() -> layers(positive, "share of the period").summingToOne(setting::error));
    }

    /** The same over a domain, which layers may fill by their shares or by their thicknesses. */
    Coefficient spanning(boolean positive, Optional<Extent> domain) {
        return formula().map(Coefficient.class::cast).orElseGet(() -> {
            LayerList layers = layers(positive, "thickness or share of the domain");
            return layers.sumsTo(1) || domain.isEmpty()
                    ? layers.scaled(true)
                    : layers.summingTo(
                            domain.get().length(),
                            "the thicknesses",
                            "the domain's length, "
                                    + Numbers.rounded(domain.get().length(), 7) + ", or as shares to 1");
        });
    }

    private LayerList layers(boolean positive, String size) {
        LayerList layers = new LayerList(name, positive);
        if (!isList()) {
            layers.add(Rational.ONE, setting.exact(parameters), setting::error);
            return layers;
        }
        List<Setting> rows = setting.items("row");
        if (rows.isEmpty()) {
            throw setting.error("no layers");
        }
        for (Setting row : rows) {
            List<Setting> pair = row.items("column");
            if (pair.size() != 2) {
                throw row.error("expected [" + size + ", value]");
            }
            layers.add(pair.get(0).exact(parameters), pair.get(1).exact(parameters), row::error);
        }
        return layers;
    }
}
