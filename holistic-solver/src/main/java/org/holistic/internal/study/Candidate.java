package org.holistic.internal.study;

import java.util.Optional;
import java.util.OptionalInt;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.method.Method;
import org.holistic.internal.method.choice.Methods;
import org.holistic.internal.problem.Problem;
import org.holistic.internal.scheme.difference.CentredDifferences;

/** A scheme that can be tried on any grid. */
public sealed interface Candidate {
    String label();

    /** What it shares with the same method at other orders. */
    String family();

    /** The number of elements that its stencil spans, if it has a stencil. */
    OptionalInt width();

    /** The method, for a problem that it suits. */
    Method method(Problem problem);

    /** A closure. What its coupling leaves open is chosen as in a run. */
    record Holistic(Coupling coupling) implements Candidate {
        @Override
        public Method method(Problem problem) {
            return Methods.closure(problem.withCoupling(coupling));
        }

        @Override
        public String label() {
            return coupling.label();
        }

        @Override
        public String family() {
            return coupling.name();
        }

        @Override
        public OptionalInt width() {
            return OptionalInt.of(coupling.width());
        }
    }

    /** Centred differences. The form is named only where the equation has more than one. */
    record Classical(int radius, Optional<CentredDifferences.Form> form) implements Candidate {
        @Override
        public Method method(Problem problem) {
            return Methods.rival(problem, radius, form.orElse(CentredDifferences.Form.ADVECTIVE));
        }

        @Override
        public String label() {
            return "classical " + width().orElseThrow()
                    + form.map(f -> ", " + f.spelling()).orElse("");
        }

        @Override
        public String family() {
            return "classical";
        }

        @Override
        public OptionalInt width() {
            return OptionalInt.of(2 * radius + 1);
        }
    }

    /** Fourier collocation, with a point for each element. */
    record Fourier() implements Candidate {
        @Override
        public Method method(Problem problem) {
            return Methods.fourier(problem).orElseThrow();
        }

        @Override
        public String label() {
            return "Fourier";
        }

        @Override
        public String family() {
            return label();
        }

        @Override
        public OptionalInt width() {
            return OptionalInt.empty();
        }
    }
}
