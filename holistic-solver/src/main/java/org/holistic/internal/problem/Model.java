package org.holistic.internal.problem;

import java.util.List;
import java.util.Map;
import org.holistic.internal.derive.Closure;
import org.holistic.internal.derive.ClosureOptions;
import org.holistic.internal.derive.Derivation;
import org.holistic.internal.derive.Progress;
import org.holistic.internal.pde.Pde;

/**
 * All that a derivation needs, and the values of the parameters where they are known.
 *
 * @param thetaGiven whether the user chose theta; if not, the program may change it to cure an instability
 */
public record Model(Pde pde, Map<String, Double> parameters, ClosureOptions options, boolean thetaGiven) {

    /** The parameters that the equations use but that have no value. */
    public List<String> unboundParameters() {
        return pde.parameters().stream()
                .filter(name -> !parameters.containsKey(name))
                .toList();
    }

    public Closure derive(ClosureOptions chosen, Progress progress) {
        return Derivation.derive(pde, chosen, progress);
    }
}
