package org.holistic.internal.run.assess;

import java.util.Optional;
import org.holistic.internal.run.refine.Errors;
import org.holistic.internal.run.refine.Outcome;
import org.holistic.internal.run.wording.Wording;

/** How the main closure did beside the classical scheme and the compared closures. */
record Standings(Comparison comparison) {
    String winner(Errors closure, Errors classical) {
        String rival = comparison.classical().orElseThrow().about().get();
        if (!comparison.holistic().finished()) {
            return "The closure broke down, so its error is that of its last frame"
                    + (comparison.classical().orElseThrow().finished()
                                    && classical.count()
                                            == comparison.problem().frames().count()
                            ? "; the classical scheme reached the end."
                            : ".");
        } else if (!comparison.classical().orElseThrow().finished()) {
            return closure.last() < Errors.LOST
                    ? "The closure outlasts " + rival + "."
                    : "Neither scheme gives an answer at the end.";
        }
        Ranking ranking = rank(closure, classical);
        return switch (ranking.standing()) {
            case BOTH_LOST ->
                "By the end neither scheme is within 10% of the reference, so the final errors rank nothing.";
            case BOTH_EXACT -> "Both schemes are exact to within the time stepping.";
            case UNRESOLVED -> "The reference is too coarse to rank the two schemes.";
            case EQUAL -> "The closure is about as accurate as " + rival + ".";
            case BETTER -> "The closure wins: it is " + ranking.factor() + " as accurate as " + rival + ".";
            case WORSE -> "The closure loses to " + rival + ": its error is " + ranking.factor() + " as large.";
        };
    }

    String sentence(String name, Optional<Outcome> compared) {
        String standing = compared.map(this::standing).orElse("was refused, and a warning says why");
        return "The " + name + " closure " + standing + ".";
    }

    /** How a compared closure did beside the main one, to follow its name. */
    private String standing(Outcome other) {
        String main = "the " + comparison.problem().model().coupling().name() + " one";
        if (!other.finished()) {
            return Wording.of(other.integration().breakdown().orElseThrow());
        } else if (!comparison.holistic().finished()) {
            return "reached the end, where " + main + " broke down";
        } else if (comparison.front().isPresent()) {
            return "reached the end, but is not ranked on a grid that leaves a front unresolved";
        } else if (other.errors().isEmpty() || comparison.failed()) {
            return "reached the end, but no reference did, so it is not ranked";
        }
        Ranking ranking =
                rank(other.errors().get(), comparison.holistic().errors().orElseThrow());
        return switch (ranking.standing()) {
            case BOTH_LOST -> "ends far from the reference, as does " + main;
            case BOTH_EXACT -> "is exact to within the time stepping, as is " + main;
            case UNRESOLVED -> "cannot be ranked against " + main + ": the reference is too coarse";
            case EQUAL -> "is about as accurate as " + main;
            case BETTER -> "beats " + main + ": it is " + ranking.factor() + " as accurate";
            case WORSE -> "loses to " + main + ": its error is " + ranking.factor() + " as large";
        };
    }

    private Ranking rank(Errors own, Errors rival) {
        double uncertainty = comparison.referenceErrors().map(Errors::last).orElse(0.0);
        return Ranking.of(own.last(), rival.last(), uncertainty);
    }
}
