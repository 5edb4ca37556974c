package org.holistic.internal.closure.coupling;

import java.util.Optional;
import org.holistic.internal.symbolic.polynomial.Polynomial;

/**
 * The {@code [closure]} table as the user wrote it. It serves only to make couplings, and goes no further.
 *
 * @param theta a number or the symbol theta, if the user gave one
 */
public record CouplingKeys(SeriesOptions series, Optional<Polynomial> theta, SelfAdjointCoupling.Flux flux) {
    public static final CouplingKeys DEFAULT =
            new CouplingKeys(SeriesOptions.DEFAULT, Optional.empty(), SelfAdjointCoupling.Flux.CONSERVATIVE);
}
