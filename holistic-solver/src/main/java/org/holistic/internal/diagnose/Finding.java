package org.holistic.internal.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.holistic.InputException;
import org.holistic.internal.grid.Axis;
import org.holistic.internal.grid.Shape;
import org.holistic.internal.symbolic.pde.Side;
import org.holistic.internal.symbolic.pde.WallCondition;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.syntax.Source;
import org.holistic.internal.time.Breakdown;

/** Something that a run has found out and that its user should know, as plain values. {@code Wording} puts it into words. */
public sealed interface Finding {
    /** A finding that makes the run pointless, so that it is refused before anything is written. */
    sealed interface Fatal extends Finding {}

    /** A finding that only informs, and casts no doubt on the answer. */
    sealed interface Notice extends Finding {}

    /** A sign of an error that the comparison of solutions does not show. */
    sealed interface Unseen extends Finding {

        /** About how large that error may be, relative to the solution's variation. */
        double error();
    }

    /** Whether, whatever the errors are, this is a reason to doubt the answer. */
    default boolean castsDoubt() {
        return !(itself() instanceof Notice);
    }

    /** The finding, without the axis that it is about. */
    default Finding itself() {
        return this;
    }

    /** A finding on the closure along one axis of a rectangle. */
    record AlongAxis(Axis axis, Finding finding) implements Finding {
        @Override
        public Finding itself() {
            return finding;
        }
    }

    /** A finding on a closure that runs only for comparison, which has its coupling's name. */
    record OfCompared(String name, Finding finding) implements Notice {}

    /** A compared closure was refused. */
    record NotCompared(InputException refusal) implements Notice {}

    /** A compared closure did not reach the end. */
    record ComparedBrokeDown(Breakdown breakdown) implements Notice {}

    /** The classical scheme was refused. */
    record NoClassicalScheme(InputException refusal) implements Notice {}

    /** The reference was refused on one of its grids. */
    record ReferenceRefused(InputException refusal) implements Finding {}

    /** The reference could not follow the probes' samples within its budget. */
    record ProbesLackReference() implements Notice {}

    /**
     * The closure's order is too low to hold some derivatives.
     *
     * @param terms those that it lacks; nothing if it has no terms at all
     */
    record OrderTooLow(String field, int order, int needed, Optional<String> terms) implements Finding {}

    /** The truncation in the perturbations drops these terms. */
    record TermsDropped(String terms) implements Finding {}

    /** The subgrid field is interpolated, because the wave speed that would lead vanishes on the initial data. */
    record WaveSpeedVanishes() implements Notice {}

    /** The subgrid field is interpolated, because otherwise the closure would be infinite at this time. */
    record SingularityAvoided(double time) implements Notice {}

    /** The closure is infinite at some time after the start. */
    record SingularLater(double time) implements Finding {}

    /** Another theta was taken, which cures an instability. */
    record ThetaChanged(Rational from, Rational to, Instability cured) implements Notice {}

    /**
     * The closure stays unstable.
     *
     * @param theta its theta, if its coupling has one
     * @param cure a theta that would be stable, if any is
     */
    record Unstable(Instability instability, Optional<Rational> theta, Optional<Rational> cure) implements Finding {}

    /** The rules at a wall are of a lower order than they could be, to keep them stable. */
    record WallOrderLowered(Side side, int order) implements Notice {}

    /** A function of a derivative is expanded about zero slope, which leaves an error that no grid removes. */
    record SlopeExpanded() implements Finding {}

    /** A lattice's shifts reach further than an element is wide. */
    record WideLattice(double reach) implements Finding {}

    /** The initial data change within one period of the medium. */
    record RoughData(double x) implements Finding {}

    /** The widths jump, under a closure that needs them to vary smoothly. */
    record AbruptWidths(double x) implements Finding {}

    /** The given step is unstable, so the steps are adaptive. */
    record StepReplaced(double step, double limit) implements Notice {}

    /** A formula in t changes within less than the fixed step, which is shortened there. */
    record StepSpansEvent(double step, double time, double shortest) implements Finding {}

    /** The classical scheme did not reach the end. */
    record ClassicalBrokeDown(Breakdown breakdown) implements Notice {}

    /** The series for the subgrid field has clearly failed. */
    record SubgridSwings(boolean onRing) implements Finding {}

    /**
     * A field has steepened past what the grid holds, first at this place and time.
     *
     * @param place its coordinates
     * @param roughness its swing from element to element there, as a share of its range
     */
    record UnresolvedFront(String field, List<Double> place, double time, double roughness) implements Finding {}

    /** The reference has a front too, and still changed by more than 1% from this time on when its refinement ended. */
    record ReferenceUnconverged(int points, double time) implements Finding {}

    /** Even the coarsest reference would take too long. */
    record ReferenceTooCostly() implements Finding {}

    /** The reference's own error is not small beside the closure's. */
    record ReferenceTooCoarse(int points, double ownError, double closureError) implements Notice {}

    /** The same for a reference that the program refined, where both are so small that only the figure is rough. */
    record ReferenceRough(double ownError, double closureError) implements Notice {}

    /** The reference's own error passes 10% after this time. */
    record ReferenceUncertain(double time) implements Finding {}

    /** The exact solution does not start from the initial data. */
    record ExactStartDiffers(double gap) implements Finding {}

    /** A layer of a coefficient is thinner than the finest grid can see, and holds this share of the sum across it. */
    record ThinLayer(List<Double> place, Shape grid, double error) implements Unseen {}

    /** A field's mean has not changed by what its sources and walls add; the nearest that they allow is given. */
    record Imbalance(String field, double change, double allowed, double error) implements Unseen {}

    /** The same in the reference. */
    record ReferenceImbalance(Imbalance imbalance) implements Finding {}

    /** A function of a field that must be positive has fallen below zero, by this share of its size. */
    record BelowZero(String field, double error) implements Unseen {}

    /** A composite's domain holds less than two cells each way. */
    record TooFewCells() implements Unseen {
        @Override
        public double error() {
            return 1;
        }
    }

    /** The reference showed this error on the grid that a search had found, so the search goes on. */
    record SearchReopened(Shape grid, double error) implements Notice {}

    /** A wall has a condition more than the equations take there, which is left out. */
    record SpareCondition(WallCondition condition) implements Finding {}

    /** A wall's conditions give the whole state, of which only the entering waves are used. */
    record OpenWall(Side side) implements Notice {}

    /** An explicit method was asked for, but some equations have no time derivative. */
    record ConstraintsNeedImplicitSteps() implements Fatal {}

    /** The closure has no terms. */
    record EmptyClosure() implements Fatal {}

    /** The closure is infinite at t = 0. */
    record SingularAtStart() implements Fatal {}

    /** With the given parameters a boundary condition holds no field. */
    record EmptyCondition(WallCondition condition) implements Fatal {}

    /** An equation has no finite value on the initial data. */
    record InfiniteRate(Source equation, double x) implements Fatal {}

    /**
     * The leading coefficient, that a series divides by, is zero.
     *
     * @param x where; nothing if the parameters make it zero everywhere
     */
    record LeadingVanishes(Source equation, String coefficient, OptionalDouble x, boolean onRing) implements Fatal {}

    /** Exponential steps were asked for between walls. */
    record ExponentialNeedsRing() implements Fatal {}

    /** A fixed step is past the stability limit. */
    record StepUnstable(double step, double limit) implements Fatal {}

    /** A fixed step is too short to reach the end. */
    record TooManySteps(double step) implements Fatal {}
}
