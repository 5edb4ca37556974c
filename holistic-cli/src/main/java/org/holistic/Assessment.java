package org.holistic;

import java.util.List;
import org.holistic.internal.run.wording.Remark;

/** How far a {@link Result} can be trusted, and why. */
public final class Assessment {
    /** The levels, from the best to the worst. */
    public enum Level {
        /** The error is known and small. */
        TRUST,

        /** The error is large, unknown or in doubt. */
        TAKE_CARE,

        /** The solution is lost, broke down, or has a front, a layer or a source that its grid does not hold. */
        DO_NOT_TRUST
    }

    /** One reason not simply to trust a result. Its words may change between releases. */
    public static final class Reason {
        private final Remark remark;

        private Reason(Remark remark) {
            this.remark = remark;
        }

        /** {@return what is wrong, in sentences} */
        public String text() {
            return remark.opening();
        }

        /** {@return what to do about it} */
        public String advice() {
            return Advice.reworded(remark.advice());
        }
    }

    private final org.holistic.internal.run.assess.Assessment stored;

    Assessment(org.holistic.internal.run.assess.Assessment stored) {
        this.stored = stored;
    }

    /** {@return how far to trust the result} */
    public Level level() {
        return Level.valueOf(stored.level().name());
    }

    /** {@return the reasons for that level, the weightiest first; none if the result can be trusted} */
    public List<Reason> reasons() {
        return stored.reasons().stream()
                .map(reason -> new Reason(reason.remark()))
                .toList();
    }

    /** {@return the lines that a run prints first, with keys in place of flags} */
    @Override
    public String toString() {
        return Advice.reworded(stored.text());
    }
}
