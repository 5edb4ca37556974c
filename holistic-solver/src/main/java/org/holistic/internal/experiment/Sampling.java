package org.holistic.internal.experiment;

import java.util.stream.IntStream;
import org.holistic.internal.problem.Grid;

/**
 * The places and frames that are kept for pictures. Their number is bounded, however large the run.
 *
 * @param frames how many frames the closure reached
 * @param fine a grid with a whole number of points in each of some consecutive elements
 */
public record Sampling(int frames, Grid fine, int firstElement, int pointsPerElement) {
    static final int PICTURE_COLUMNS = 600;

    private static final int PICTURE_ROWS = 401;
    private static final int PROFILES = 4;
    private static final int FEWEST_FINE_POINTS = 1200;
    private static final int MOST_FINE_POINTS = 200_000;

    static Sampling of(Grid grid, int frames) {
        int elements = grid.elements();
        int each = Math.max(1, Math.min(Math.max(8, FEWEST_FINE_POINTS / elements), MOST_FINE_POINTS / elements));
        return new Sampling(frames, grid.withElements(elements * each), 0, each);
    }

    /** The frames in a space-time picture. */
    int[] pictureFrames() {
        return spread(frames, PICTURE_ROWS);
    }

    /** The frames whose profiles are drawn; the last frame is one. */
    int[] profileFrames() {
        return spread(frames, PROFILES);
    }

    /** At most so many indices below the count, evenly spread, with both ends. */
    public static int[] spread(int count, int most) {
        return IntStream.range(0, Math.min(count, most))
                .map(k -> count <= most ? k : (int) Math.round(k * (count - 1.0) / (most - 1)))
                .toArray();
    }
}
