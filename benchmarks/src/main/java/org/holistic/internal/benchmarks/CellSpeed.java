package org.holistic.internal.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.medium.cell.CellPixels;
import org.holistic.internal.medium.cell.EffectiveMedium;
import org.holistic.internal.medium.cell.EffectiveTensor;
import org.holistic.internal.medium.cell.UnitCell;

/** Times the cell problems of a picture at a contrast of 100, to show that their cost is about linear in the pixels. */
public final class CellSpeed {
    private CellSpeed() {}

    public static void main(String[] arguments) {
        List<List<Object>> rows = new ArrayList<>();
        for (int side = 1024; side >= 256; side /= 2) {
            UnitCell cell = new UnitCell(1, 1, discs(side));
            long start = System.nanoTime();
            EffectiveTensor tensor = EffectiveTensor.of(CellPixels.of(cell, side, side));
            double seconds = (System.nanoTime() - start) / 1e9;
            rows.add(List.of(
                    side + " by " + side,
                    seconds,
                    1e6 * seconds / side / side,
                    tensor.value().xx(),
                    tensor.error(),
                    Timing.seconds(() -> EffectiveMedium.of(cell))));
        }
        Timing.print(
                "Forty random discs with kappa = 100 in a matrix of 1; the first row includes the JVM's warm-up",
                List.of("pixels", "tensor, s", "microseconds a pixel", "K_xx", "error bound", "with dispersion, s"),
                rows);
    }

    private static CellPattern discs(int side) {
        double[] centres = new Random(1).doubles(80).toArray();
        double[] pixels = new double[side * side];
        Arrays.fill(pixels, 1);
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int row = pixel / side;
            for (int k = 0; k < centres.length; k += 2) {
                double x = (pixel % side + 0.5) / side - centres[k];
                double y = (row + 0.5) / side - centres[k + 1];
                if (Math.pow(x - Math.rint(x), 2) + Math.pow(y - Math.rint(y), 2) < 0.004) {
                    pixels[pixel] = 100;
                }
            }
        }
        return CellPattern.ofPixels(pixels, side);
    }
}
