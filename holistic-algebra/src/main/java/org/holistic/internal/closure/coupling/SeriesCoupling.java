package org.holistic.internal.closure.coupling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holistic.internal.closure.manifold.ElementRules;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.closure.manifold.Truncation;
import org.holistic.internal.closure.wall.WallOrder;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;

/** A coupling of strength gamma, whose closure is a power series in gamma. The defaults suit one with no parameter of its own. */
public non-sealed interface SeriesCoupling extends Coupling, ElementRules {
    SeriesOptions options();

    SeriesCoupling with(SeriesOptions options);

    /** The power of gamma at which a derivative first appears. */
    int firstPower(int derivative);

    /** Whether it can couple elements under a leading derivative of this order. */
    boolean takesLeading(int order);

    /** Whether it keeps its order where the widths of elements jump. */
    boolean takesAnyWidths();

    /** The order of accuracy that it wants of the rules at a wall. */
    default int wallOrder(Spacing spacing) {
        return Math.max(WallOrder.LOWEST, derivatives() / 2 * 2);
    }

    /** Its bias toward one neighbour, as a number or a symbol, if it has such a parameter. */
    default Optional<Polynomial> theta() {
        return Optional.empty();
    }

    /** Whether it treats short waves as it does long ones, and so never damps a zigzag. */
    default boolean mirrorsShortWaves() {
        return false;
    }

    /** Other values of its own parameters to try when a mode grows that should not, the most promising first. */
    default List<SeriesCoupling> remedies() {
        return List.of();
    }

    /** Whether the user left those parameters to the program. */
    default boolean mayBeRemedied() {
        return false;
    }

    @Override
    default boolean sharesFlux() {
        return false;
    }

    @Override
    default Truncation truncation() {
        return options().truncation();
    }

    @Override
    default Amplitude amplitude() {
        return options().amplitude();
    }

    @Override
    default int order() {
        return truncation().order();
    }

    @Override
    default SeriesCoupling withOrder(int order) {
        return with(options().with(truncation().withOrder(order)));
    }

    default SeriesCoupling withPerturbationOrder(int order) {
        return with(options().with(truncation().withPerturbationOrder(order)));
    }

    /** Two more derivatives, and in a medium one more order of its effect on the perturbations. */
    @Override
    default Coupling refined(Geometry geometry) {
        return withOrder(firstPower(derivatives() + 2))
                .withPerturbationOrder(
                        truncation().perturbationOrder() + (geometry.medium().isPresent() ? 1 : 0));
    }

    @Override
    default List<Coupling> variants(Pde pde) {
        return IntStream.rangeClosed(1, 4).<Coupling>mapToObj(this::withOrder).toList();
    }

    @Override
    default String label() {
        int perturbations = truncation().perturbationOrder();
        return name() + " " + order()
                + theta().filter(given -> !mayBeRemedied())
                        .map(given -> ", theta " + spelling(given))
                        .orElse("") + (perturbations == 1 ? "" : ", perturbation order " + perturbations);
    }

    /** Every series lists a flux and a theta, as readers of the first format expect. */
    @Override
    default Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("coupling", name());
        parameters.put("order", order());
        parameters.put("amplitude", amplitude().spelling());
        parameters.put("flux", theta().isPresent() && !sharesFlux() ? "leading" : "conservative");
        parameters.put("small", truncation().small());
        parameters.put("perturbation_order", truncation().perturbationOrder());
        parameters.put("theta", spelling(theta().orElse(Polynomial.ZERO)));
        options().leading().ifPresent(leading -> parameters.put("leading", leading));
        return parameters;
    }

    private static String spelling(Polynomial theta) {
        return theta.asRational().map(Rational::toString).orElse("symbolic");
    }

    /** Theta's value, which is zero where there is no theta; nothing if it is a symbol. */
    default Optional<Rational> thetaValue() {
        return theta().orElse(Polynomial.ZERO).asRational();
    }

    @Override
    default SeriesClosure derive(Pde pde, Geometry geometry, Progress progress) {
        return new SeriesDerivation(pde, geometry, this).derive(progress);
    }
}
