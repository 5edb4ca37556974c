package org.holistic.internal.run.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holistic.InputException;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.diagnose.Finding;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.diagnose.Instability;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.symbolic.polynomial.TermLimit;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.time.Breakdown;

/** Puts findings into words. Each says what to do. */
public final class Wording {
    /** The advice wherever a series fails: the default closure takes every problem that a series does. */
    public static final String USE_AUTO = "Set closure.coupling = \"auto\"";

    private static final String NO_ACTION = "No action is needed";
    private static final String ONLY_COMPARED = NO_ACTION + ": it runs only for comparison.";

    static final String SINGULAR =
            ". It divides by its leading coefficient, and needs time derivatives of forcing and of the data at walls";

    private Wording() {}

    /** A few sentences. */
    public static String of(Finding finding) {
        return remark(finding).text();
    }

    public static Remark remark(Finding finding) {
        return ofChoice(finding)
                .or(() -> ofClosure(finding))
                .or(() -> ofRivals(finding))
                .or(() -> ofRun(finding))
                .or(() -> ofUnseen(finding))
                .orElseGet(() -> new Remark(Refusals.of((Finding.Fatal) finding).getMessage(), ""));
    }

    private static Optional<Remark> say(String observation, String advice) {
        return Optional.of(new Remark(observation, advice));
    }

    /** What the program chose by itself. */
    private static Optional<Remark> ofChoice(Finding finding) {
        if (finding instanceof Finding.WaveSpeedVanishes) {
            return say(
                    "taking closure.leading = 0, because a wave speed that the closure would divide by vanishes on the initial data.",
                    toSilence("closure.leading = 0"));
        } else if (finding instanceof Finding.SingularityAvoided avoided) {
            return say(
                    "taking closure.leading = 0, because otherwise " + infiniteAt(avoided.time()) + ".",
                    toSilence("closure.leading = 0"));
        } else if (finding instanceof Finding.ThetaChanged changed) {
            return say(
                    "taking theta = " + changed.to() + ", because at theta = " + changed.from() + " "
                            + of(changed.cured()) + ".",
                    toSilence("closure.theta = " + changed.to()));
        } else if (finding instanceof Finding.WallOrderLowered lowered) {
            return say(
                    "taking order " + lowered.order() + " at the "
                            + lowered.side().spelling()
                            + " wall, because with a higher order a mode there grows on this grid, or the equation is singular at an end.",
                    NO_ACTION + " unless the error is too large; then take more elements.");
        } else if (finding instanceof Finding.StepSpansEvent event) {
            return say(
                    "time.step: " + Numbers.brief(event.step()) + " is too long for what the formulas in t do near t = "
                            + Numbers.rounded(event.time(), 6) + ". The steps are shortened there, to "
                            + Numbers.brief(event.shortest()) + ", but their error is not checked.",
                    "Leave integrator and step to the program, which checks it.");
        } else if (finding instanceof Finding.SpareCondition spare) {
            return say(
                    "domain." + spare.condition().side().spelling() + ": leaving out \""
                            + spare.condition().source().text().strip()
                            + "\". It is one more than the equations take at this wall, where nothing enters that it could decide.",
                    "Remove it, or check that this is the wall you mean.");
        } else if (finding instanceof Finding.OpenWall open) {
            return say(
                    "domain." + open.side().spelling() + ": there are more conditions than waves that enter here."
                            + " They decide the entering waves alone, and the others leave freely.",
                    NO_ACTION + " if waves are meant to leave here.");
        } else if (finding instanceof Finding.SearchReopened reopened) {
            return say(
                    "on " + reopened.grid() + " elements the reference shows an error of "
                            + Numbers.brief(reopened.error())
                            + ", more than the search expected, so it goes on to finer grids.",
                    NO_ACTION + ".");
        } else if (finding instanceof Finding.StepReplaced replaced) {
            return say(
                    pastLimit(replaced.step(), replaced.limit()) + ", so the steps are chosen adaptively instead.",
                    NO_ACTION + "; to keep fixed steps, set a time.step below the limit.");
        }
        return Optional.empty();
    }

    private static String toSilence(String setting) {
        return NO_ACTION + "; to silence this warning, set " + setting + ".";
    }

    /** What is wrong with the closure. */
    private static Optional<Remark> ofClosure(Finding finding) {
        if (finding instanceof Finding.AlongAxis along) {
            return Optional.of(
                    remark(along.finding()).about("along " + along.axis().spelling()));
        } else if (finding instanceof Finding.OrderTooLow low) {
            return say(
                    "at order " + low.order() + " the closure of " + low.field() + " is empty"
                            + low.terms().map(" of "::concat).orElse("") + ": such terms first appear at gamma^"
                            + low.needed() + ".",
                    "Set closure.order = " + low.needed() + " or more.");
        } else if (finding instanceof Finding.TermsDropped dropped) {
            return say(
                    "the closure leaves out " + dropped.terms() + ".",
                    "To keep it, raise closure.perturbation_order or the power in closure.small.");
        } else if (finding instanceof Finding.SingularLater later) {
            return say(infiniteAt(later.time()) + SINGULAR + ".", "Make those smooth, or set an earlier time.end.");
        } else if (finding instanceof Finding.Unstable unstable) {
            return say(
                    unstable.theta().map(theta -> "at theta = " + theta + " ").orElse("")
                            + of(unstable.instability())
                            + (unstable.theta().isPresent() && unstable.cure().isEmpty()
                                    ? ". No theta among 0, 1/2 and 1 cures it."
                                    : "."),
                    unstable.cure()
                            .map(cure -> "Set closure.theta = " + cure + ", which cures it.")
                            .orElse(USE_AUTO + "."));
        } else if (finding instanceof Finding.SlopeExpanded) {
            return say(
                    "functions of derivatives are expanded about zero slope, up to the closure's order. Where slopes are large,"
                            + " more elements will not make it more accurate.",
                    USE_AUTO + ", which expands nothing.");
        } else if (finding instanceof Finding.WideLattice lattice) {
            return say(
                    "the lattice reaches " + Numbers.brief(lattice.reach())
                            + ", further than an element is wide. The closure is a series in"
                            + " that distance, so more elements will not make it more accurate, and may make it unstable.",
                    USE_AUTO + ", which takes the shifts exactly.");
        } else if (finding instanceof Finding.RoughData rough) {
            return say(
                    "the initial data change within one period of the medium near x = " + Numbers.brief(rough.x())
                            + ", which leaves an error of first order in the period. No grid removes it.",
                    USE_AUTO + ", which projects the data.");
        } else if (finding instanceof Finding.AbruptWidths abrupt) {
            return say(
                    "the widths change abruptly near x = " + Numbers.brief(abrupt.x())
                            + ", and this closure keeps its order only where they vary smoothly.",
                    USE_AUTO + ", which takes any widths.");
        }
        return Optional.empty();
    }

    /** What became of the schemes that run only for comparison. */
    private static Optional<Remark> ofRivals(Finding finding) {
        if (finding instanceof Finding.OfCompared compared) {
            return Optional.of(remark(compared.finding()).about(compared.name()));
        } else if (finding instanceof Finding.NotCompared refused) {
            return say("not compared: " + of(refused.refusal()), "");
        } else if (finding instanceof Finding.NoClassicalScheme refused) {
            return say("no classical scheme: " + of(refused.refusal()), "");
        } else if (finding instanceof Finding.ComparedBrokeDown broken) {
            return say("the closure's solution " + of(broken.breakdown()) + ".", ONLY_COMPARED);
        } else if (finding instanceof Finding.ClassicalBrokeDown broken) {
            return say("the classical scheme " + of(broken.breakdown()) + ".", ONLY_COMPARED);
        }
        return Optional.empty();
    }

    /** What came out in the run. */
    private static Optional<Remark> ofRun(Finding finding) {
        if (finding instanceof Finding.SubgridSwings swings) {
            return say(
                    "the rebuilt subgrid field swings further than the amplitudes differ, so do not trust it: on these"
                            + " elements the perturbations outweigh the leading term.",
                    "Take more elements"
                            + (swings.onRing() ? ", or set closure.leading = 0 to interpolate the field." : "."));
        } else if (finding instanceof Finding.UnresolvedFront front) {
            return say(
                    place(front) + ". There " + front.field() + " swings from element to element by "
                            + Numbers.brief(front.roughness())
                            + " of its range, and oscillations that follow are the grid's.",
                    "Take more elements to resolve a front of finite width; a shock needs a viscous term too.");
        } else if (finding instanceof Finding.ReferenceUnconverged unconverged) {
            return say(
                    "the reference has not converged at a shock or front, so from t = "
                            + Numbers.brief(unconverged.time())
                            + " on it cannot judge the closure. Its refinement ended at " + unconverged.points()
                            + " points.",
                    "To go further, raise reference.points.");
        } else if (finding instanceof Finding.ReferenceTooCostly) {
            return say(
                    "a reference for this problem would take too long, so there is none.",
                    "To insist, set reference.points.");
        } else if (finding instanceof Finding.ReferenceRefused refused) {
            return say(
                    "there is no reference: " + of(refused.refusal()) + ".",
                    "Set another reference.method, or other reference.points.");
        } else if (finding instanceof Finding.ProbesLackReference) {
            return say(
                    "probes.csv has no reference, which could not follow so many samples at a fair cost.",
                    "Set a longer probes.every, which may give it one.");
        } else if (finding instanceof Finding.ReferenceTooCoarse coarse) {
            return say(
                    "the reference is too coarse to judge the closure: on " + coarse.points()
                            + " points its own error is about " + Numbers.brief(coarse.ownError())
                            + ", and the closure's is " + Numbers.brief(coarse.closureError()) + ".",
                    "Raise reference.points.");
        } else if (finding instanceof Finding.ReferenceRough rough) {
            return say(
                    "the closure's error of " + Numbers.brief(rough.closureError())
                            + " is a rough figure, since the reference's own is about "
                            + Numbers.brief(rough.ownError()) + ".",
                    NO_ACTION + "; for a sharper one, raise reference.points.");
        } else if (finding instanceof Finding.ReferenceUncertain uncertain) {
            return say(
                    "after t = " + Numbers.brief(uncertain.time())
                            + " the reference itself is uncertain by more than 10%, as in any long chaotic run.",
                    "Set an earlier time.end, or rely only on statistics from then on.");
        } else if (finding instanceof Finding.ExactStartDiffers differs) {
            return say(
                    "at t = 0, reference.exact differs from the initial data by " + Numbers.brief(differs.gap())
                            + " of its variation.",
                    "Check both formulas.");
        }
        return Optional.empty();
    }

    /** What no comparison of solutions shows. */
    private static Optional<Remark> ofUnseen(Finding finding) {
        if (finding instanceof Finding.ThinLayer layer) {
            return say(
                    "near " + coordinates(layer.place())
                            + " a coefficient has a layer too thin for the finest grid that was used, of "
                            + layer.grid() + " elements. It holds a share of " + Numbers.brief(layer.error())
                            + " of the sum across it, and every solution leaves that out alike.",
                    "Take a layer at least three elements thick, with the same thickness over conductivity; on a line, give it as a jump.");
        } else if (finding instanceof Finding.Imbalance imbalance) {
            return say(
                    of(imbalance, "the answer"),
                    "The scheme has missed or lost that much. Take more elements, or the default coupling if you chose another.");
        } else if (finding instanceof Finding.ReferenceImbalance reference) {
            return say(
                    of(reference.imbalance(), "the reference") + " So it cannot judge the closure.",
                    "Set another reference.method, or raise reference.points.");
        } else if (finding instanceof Finding.BelowZero below) {
            return say(
                    "a function of " + below.field()
                            + " that must be positive, as a diffusivity or the base of a root must, falls below zero by "
                            + Numbers.brief(below.error()) + " of its size.",
                    "If it does so on a finer grid too, check the equation or set an earlier time.end.");
        } else if (finding instanceof Finding.TooFewCells) {
            return say(
                    "the domain holds less than two cells each way, so an effective medium does not describe it.",
                    "Leave out [medium], and write its coefficients into the equation.");
        }
        return Optional.empty();
    }

    private static String of(Finding.Imbalance imbalance, String where) {
        return "in " + where + " the mean of " + imbalance.field() + " changes by "
                + Numbers.brief(imbalance.change()) + ", but by its sources and walls it must change by about "
                + Numbers.brief(imbalance.allowed()) + ". The gap is at least " + Numbers.brief(imbalance.error())
                + " times the variation that it shows.";
    }

    public static String place(Finding.UnresolvedFront front) {
        return "a shock or front is unresolved near " + coordinates(front.place()) + " from t = "
                + Numbers.brief(front.time());
    }

    private static String coordinates(List<Double> place) {
        return IntStream.range(0, place.size())
                .mapToObj(
                        axis -> Axis.first(place.size()).get(axis).spelling() + " = " + Numbers.brief(place.get(axis)))
                .collect(Collectors.joining(", "));
    }

    /** A refusal from the numerics, with the keys that would lift it, which they do not know. */
    public static String of(InputException refusal) {
        if (refusal.getCause() instanceof TermLimit.Exceeded exceeded) {
            return refusal.getMessage()
                    + ". Lower closure.order, closure.perturbation_order or the powers in closure.small, or give theta a number; or "
                    + (exceeded.byMemory()
                            ? "give Java more memory (JAVA_OPTS=-Xmx8g), which now sets the limit below closure.max_terms"
                            : "raise closure.max_terms");
        }
        return refusal.getMessage();
    }

    /** The line that a command prints when it shows the paper's closure and a run would take another. */
    public static String runWouldTake(Coupling other) {
        return "note: this is the paper's coupling; a run would take the " + other.name()
                + " one, which --coupling auto selects.";
    }

    /** What a search for a grid took. */
    public static String of(GridChoice choice) {
        String grid = "Grid: " + choice.grid() + " elements, ";
        String cost = " The search ran grids of up to " + choice.finestTried() + " elements.";
        if (choice.isMet()) {
            return grid + "chosen for an error below " + Numbers.brief(choice.tolerance()) + " and estimated at "
                    + Numbers.scientific(choice.error()) + "." + cost;
        }
        return grid + "which do not reach the tolerance of " + Numbers.brief(choice.tolerance())
                + (Double.isFinite(choice.error())
                        ? ": their error is estimated at " + Numbers.scientific(choice.error())
                        : "")
                + "." + cost
                + " For a finer one, set domain.elements.";
    }

    /** What a solution does, to follow its name. */
    public static String of(Breakdown breakdown) {
        return switch (breakdown.kind()) {
            case BLOW_UP -> "blows up near t = " + Numbers.brief(breakdown.time());
            case STALL ->
                "stalls near t = " + Numbers.brief(breakdown.time()) + ", where its step is "
                        + Numbers.brief(breakdown.step());
            case OVER_BUDGET -> "would take too long";
        };
    }

    private static String of(Instability instability) {
        if (instability instanceof Instability.GrowingWaves waves) {
            return "the closure is linearly unstable: waves of length " + Numbers.brief(waves.length())
                    + " elements grow at the rate " + Numbers.brief(waves.rate())
                    + (waves.notInPde() ? ", though the PDE damps them" : ", faster than any wave of the PDE");
        } else if (instability instanceof Instability.GrowingLocalMode mode) {
            return "the closure is linearly unstable: a mode "
                    + (mode.atWall() ? "at a wall" : "of the unequal elements") + " grows at the rate "
                    + Numbers.brief(mode.rate());
        }
        return "the closure never damps a zigzag, which the walls keep feeding";
    }

    static String infiniteAt(double time) {
        return "the closure has no finite value near t = " + Numbers.brief(time);
    }

    static String pastLimit(double step, double limit) {
        return "time.step: " + Numbers.brief(step) + " is past the stability limit of rk4 on this closure, which is "
                + Numbers.brief(limit);
    }
}
