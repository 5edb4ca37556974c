package org.holistic.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.CouplingKeys;
import org.holistic.internal.closure.coupling.Couplings;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.problem.Model;
import org.holistic.internal.scheme.rectangle.PlaneGalerkin;
import org.holistic.internal.scheme.rectangle.PlanePde;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Makes couplings from the {@code [closure]} table. The keys of {@code [closure.series]} are for the series couplings
 * alone, and give way to the same keys in the table itself.
 */
final class CouplingReader {
    private static final String AUTO = "auto";
    private static final String SERIES = "closure.series";

    /** A problem that gives one of these, and names no coupling, means a series. */
    private static final String SERIES_KEYS =
            "closure\\.(theta|flux|small\\..*|perturbation_order|leading|wall_order|file)";

    private final Settings settings;
    private final Pde pde;
    private final Geometry geometry;
    private final Space space;
    private final CouplingKeys common;
    private final CouplingKeys series;
    private final Optional<String> seriesName;

    CouplingReader(Settings settings, Map<String, Double> parameters, Space space) {
        this.space = space;
        this.settings = settings;
        // On a rectangle the choice is that of a ring along x.
        pde = space.isLine() ? space.pde() : new PlanePde(space.pde(), Map.of()).across(Axis.X);
        geometry = space.isLine() ? space.geometry().get(0) : Geometry.PLAIN;
        Settings merged = settings.copy();
        settings.table(SERIES).forEach((key, setting) -> merged.putIfAbsent("closure." + key, setting));
        Set<String> names = Model.parameterNames(space.pde(), space.geometry());
        common = ClosureReader.keys(settings, parameters, names);
        series = ClosureReader.keys(merged, parameters, names);
        seriesName = settings.get(SERIES + ".coupling")
                .map(setting -> setting.word(Couplings.all(CouplingKeys.DEFAULT).stream()
                        .filter(SeriesCoupling.class::isInstance)
                        .map(Coupling::name)
                        .toList()));
    }

    /** The keys as the series couplings see them. */
    CouplingKeys keys() {
        return series;
    }

    Coupling coupling(DefaultCoupling fallback) {
        return settings.get("closure.coupling")
                .map(this::named)
                .orElseGet(() -> fallback == DefaultCoupling.PAPER
                                || settings.all().stream()
                                        .anyMatch(setting -> setting.key().matches(SERIES_KEYS))
                        ? ownSeries()
                        : suited());
    }

    /** The series coupling of a problem that names no coupling: the paper's, unless {@code [closure.series]} has one. */
    private Coupling ownSeries() {
        return seriesName.map(name -> Couplings.named(name, series)).orElseGet(() -> Couplings.paper(series));
    }

    private Coupling named(Setting setting) {
        String name = setting.word(
                Stream.concat(Stream.of(AUTO), Couplings.names().stream()).toList());
        return name.equals(AUTO) ? suited() : withOwnKeys(Couplings.named(name, common));
    }

    private Coupling suited() {
        Optional<Grid> known =
                geometry.medium().flatMap(medium -> space.domain().map(Domain::x));
        Coupling suited = Couplings.suitedTo(pde, geometry, known, common);
        return suited instanceof SeriesCoupling
                ? Couplings.suitedTo(pde, geometry, known, series)
                : withOwnKeys(suited);
    }

    /** A series takes its own keys, and splines on a rectangle the degree that the terms in y need too. */
    private Coupling withOwnKeys(Coupling coupling) {
        if (coupling instanceof SeriesCoupling) {
            return Couplings.named(coupling.name(), series);
        }
        return space.isLine() || settings.has("closure.order")
                ? coupling
                : coupling.withOrder(Math.max(coupling.order(), PlaneGalerkin.leastDegree(space.pde())));
    }

    /** The couplings of {@code closure.compare}: a list of names, names between commas, or none. */
    List<Coupling> compared() {
        return settings.get("closure.compare").stream()
                .flatMap(all -> (all.value() instanceof List<?> ? all.items("name").stream() : Stream.of(all)))
                .flatMap(item -> Arrays.stream(item.source().text().split(",", -1))
                        .filter(name -> !name.isBlank() && !name.strip().equalsIgnoreCase("none"))
                        .map(name -> new Setting(item.key(), name.strip(), item.origin(), item.folder())))
                .map(this::named)
                .distinct()
                .toList();
    }

    /** A coupling's parameters. The keys that only a series uses are listed for every coupling, as readers expect them. */
    Map<String, Object> describe(Coupling coupling) {
        Map<String, Object> closure = Couplings.paper(series).parameters();
        Rational theta = series.theta().flatMap(Polynomial::asRational).orElse(Rational.ZERO);
        closure.put("theta", theta.doubleValue());
        if (!(coupling instanceof SeriesCoupling)) {
            closure.putIfAbsent(
                    "leading", pde.jets().stream().mapToInt(Symbol.Jet::order).reduce(0, Math::max));
            if (!geometry.conditions().isEmpty()) {
                closure.put("wall_order", series.series().wallOrder().orElse(WallOrder.HIGHEST));
            }
        }
        closure.putAll(coupling.parameters());
        closure.put("max_terms", series.series().truncation().limit().terms());
        settings.get("closure.file").ifPresent(file -> closure.put("file", file.value()));
        if (!compared().isEmpty()) {
            closure.put("compare", compared().stream().map(Coupling::name).toList());
        }
        return closure;
    }
}
