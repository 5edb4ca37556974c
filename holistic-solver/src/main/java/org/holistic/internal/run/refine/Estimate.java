package org.holistic.internal.run.refine;

import java.util.Map;
import java.util.Optional;
import org.holistic.internal.print.Json;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * A closure's error, estimated with no reference from its distance to a better closure.
 *
 * @param from what the closure was compared with
 * @param doubt why the estimate cannot be trusted, or why there is none
 */
public record Estimate(String from, Optional<Errors> errors, Optional<String> doubt) {

    public String sentence() {
        return errors.map(known -> "Estimated error: "
                        + Numbers.scientific(known.ofSize().last()) + ", from " + from + "."
                        + doubt.map(why -> " Do not trust it: " + why + ".").orElse(""))
                .orElseGet(() -> "The error cannot be estimated: " + doubt.orElseThrow() + ".");
    }

    public Map<String, Object> json() {
        return Json.object("relative_l2", errors.map(own -> own.ofSize().last()).orElse(Double.NaN))
                .with("relative_to_variation", errors.map(Errors::last).orElse(Double.NaN))
                .with("from", from)
                .with("trusted", doubt.isEmpty())
                .with("doubt", doubt.orElse(""));
    }
}
