package org.holistic.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** The functions phi_0 = exp, phi_1, phi_2 and phi_3 of a small matrix, where phi_k(A) is the sum of A^n / (n + k)!. */
public record PhiFunctions(List<DMatrixRMaj> values) {
    private static final int TAYLOR_TERMS = 13;
    private static final double[] FACTORIALS = {1, 1, 2, 6};

    /** The first so many, by scaling and squaring, which has none of the cancellation of the closed forms near zero. */
    public static PhiFunctions of(DMatrixRMaj matrix, int count) {
        int halvings = Math.max(0, Math.getExponent(NormOps_DDRM.normF(matrix)) + 2);
        DMatrixRMaj small = matrix.copy();
        CommonOps_DDRM.scale(Math.scalb(1.0, -halvings), small);
        DMatrixRMaj identity = CommonOps_DDRM.identity(matrix.numRows);
        // Horner's rule on k! phi_k = 1 + A (k + 1)! phi_(k+1) / (k + 1).
        DMatrixRMaj[] phi = new DMatrixRMaj[count];
        DMatrixRMaj scaled = identity;
        for (int k = TAYLOR_TERMS; k >= 0; k--) {
            DMatrixRMaj lower = identity.copy();
            CommonOps_DDRM.multAdd(1.0 / (k + 1), small, scaled, lower);
            scaled = lower;
            if (k < phi.length) {
                phi[k] = lower.copy();
                CommonOps_DDRM.divide(phi[k], FACTORIALS[k]);
            }
        }
        PhiFunctions result = new PhiFunctions(List.of(phi));
        for (int k = 0; k < halvings; k++) {
            result = result.doubled();
        }
        return result;
    }

    /** The functions of twice the matrix. */
    PhiFunctions doubled() {
        List<DMatrixRMaj> doubled = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            DMatrixRMaj sum = CommonOps_DDRM.mult(values.get(0), values.get(k), null);
            for (int j = 1; j <= k; j++) {
                CommonOps_DDRM.addEquals(sum, 1 / FACTORIALS[k - j], values.get(j));
            }
            CommonOps_DDRM.scale(Math.scalb(1.0, -k), sum);
            doubled.add(sum);
        }
        return new PhiFunctions(doubled);
    }

    /** The sum of the functions with these weights. */
    public DMatrixRMaj combination(double... weights) {
        DMatrixRMaj sum = values.get(0).createLike();
        for (int k = 0; k < weights.length; k++) {
            CommonOps_DDRM.addEquals(sum, weights[k], values.get(k));
        }
        return sum;
    }
}
