package org.holistic.internal.time;

import org.hipparchus.util.CombinatoricsUtils;

/**
 * The functions phi_k(A), the sum of A^n / (n + k)!, of many modes' matrices A at once. Scaling and squaring has none of the
 * cancellation of their closed forms near zero. The modes share one scaling, which
 * is too strong for the slow ones. So exp(A) - 1 is kept in place of exp(A), in which they would lose their digits.
 */
record ModeFunctions(ModeOperator expLessOne, ModeOperator phi1, ModeOperator phi2, ModeOperator phi3) {
    private static final int LAST_TERM = 13;

    static ModeFunctions of(ModeOperator matrices) {
        int halvings = Math.max(0, Math.getExponent(matrices.normBound()) + 3);
        ModeOperator small = matrices.times(Math.scalb(1.0, -halvings));

        // Horner's rule on phi_k = 1/k! + A phi_(k+1).
        ModeOperator phi3 = small.times(inverseFactorial(LAST_TERM)).addIdentity(inverseFactorial(LAST_TERM - 1));
        for (int k = LAST_TERM - 2; k >= 3; k--) {
            phi3 = small.times(phi3).addIdentity(inverseFactorial(k));
        }
        ModeOperator phi2 = small.times(phi3).addIdentity(0.5);
        ModeOperator phi1 = small.times(phi2).addIdentity(1);
        ModeFunctions functions = new ModeFunctions(small.times(phi1), phi1, phi2, phi3);
        for (int k = 0; k < halvings; k++) {
            functions = functions.doubled();
        }
        return functions;
    }

    private static double inverseFactorial(int k) {
        return 1.0 / (double) CombinatoricsUtils.factorial(k);
    }

    /** The functions of 2A: 2^k phi_k(2A) = (exp(A) + 1) phi_k + the sum over 0 &lt; j &lt; k of phi_j / (k - j)!. */
    ModeFunctions doubled() {
        ModeOperator expPlusOne = expLessOne.times(1).addIdentity(2);
        return new ModeFunctions(
                expPlusOne.times(expLessOne),
                expPlusOne.times(phi1).times(0.5),
                expPlusOne.times(phi2).add(1, phi1).times(0.25),
                expPlusOne.times(phi3).add(1, phi2).add(0.5, phi1).times(0.125));
    }

    ModeOperator exp() {
        return expLessOne.times(1).addIdentity(1);
    }
}
