package org.holistic.internal.closure.coupling;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/** A series coupling for a test, built up one choice at a time from the paper's default. */
public record Recipe(String name, SeriesOptions options, Optional<Polynomial> theta, SelfAdjointCoupling.Flux flux) {
    public static final Recipe DEFAULT =
            new Recipe("self-adjoint", SeriesOptions.DEFAULT, Optional.empty(), SelfAdjointCoupling.Flux.CONSERVATIVE);

    public Recipe withCoupling(String other) {
        return new Recipe(other, options, theta, flux);
    }

    public Recipe withOrder(int order) {
        return new Recipe(name, options.with(options.truncation().withOrder(order)), theta, flux);
    }

    public Recipe withSmall(Map<String, Integer> small) {
        Truncation own = options.truncation();
        Truncation other = new Truncation(own.order(), new TreeMap<>(small), own.perturbationOrder(), own.limit());
        return new Recipe(name, options.with(other), theta, flux);
    }

    public Recipe withPerturbationOrder(int order) {
        return new Recipe(name, options.with(options.truncation().withPerturbationOrder(order)), theta, flux);
    }

    public Recipe withAmplitude(Amplitude amplitude) {
        return new Recipe(
                name,
                new SeriesOptions(options.truncation(), amplitude, options.leading(), options.wallOrder()),
                theta,
                flux);
    }

    public Recipe withTheta(Polynomial value) {
        return new Recipe(name, options, Optional.of(value), flux);
    }

    public Recipe withFlux(SelfAdjointCoupling.Flux other) {
        return new Recipe(name, options, theta, other);
    }

    public SeriesCoupling coupling() {
        return (SeriesCoupling) Couplings.named(name, new CouplingKeys(options, theta, flux));
    }

    public SeriesClosure derive(Pde pde) {
        return coupling().derive(pde, Geometry.PLAIN, Progress.NONE);
    }

    public Recipe withLeading(int order) {
        return new Recipe(name, options.withLeading(order), theta, flux);
    }
}
