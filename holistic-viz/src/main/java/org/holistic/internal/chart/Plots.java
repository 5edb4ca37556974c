package org.holistic.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.holistic.internal.experiment.Comparison;
import org.holistic.internal.experiment.Outcome;
import org.holistic.internal.experiment.Sampling;
import org.holistic.internal.polynomial.Symbol;
import org.holistic.internal.problem.Frames;
import org.jfree.chart.JFreeChart;

/** All the plots of a run. */
public final class Plots {
    private static final int MOST_ERROR_POINTS = 2000;

    private Plots() {}

    public static List<Picture> of(Comparison comparison) {
        List<Picture> pictures = new ArrayList<>();
        for (Symbol.Field field : comparison.problem().pde().fields()) {
            pictures.add(SpaceTimePicture.of(comparison, field));
            pictures.add(ProfilePicture.of(comparison, field));
        }
        comparison.reference().ifPresent(reference -> pictures.add(errors(comparison, reference)));
        return pictures;
    }

    /** Whether plots can have labels on this machine. */
    public static boolean canDrawText() {
        return Fonts.PLAIN.isPresent();
    }

    private static Picture errors(Comparison comparison, Outcome reference) {
        LineChart chart = new LineChart();
        Frames frames = comparison.problem().frames();
        add(chart, comparison.holistic().label(), Style.HOLISTIC, LineChart.Mark.LINE, comparison.holistic(), frames);
        add(
                chart,
                comparison.classical().label(),
                Style.CLASSICAL,
                LineChart.Mark.LINE,
                comparison.classical(),
                frames);
        add(chart, "the reference's own error, estimated", Style.REFERENCE, LineChart.Mark.DASHES, reference, frames);
        JFreeChart drawn = chart.drawLogarithmic("Error against the reference", "t", "relative L2 error");
        return new Picture("error", "Each scheme's error against time.", List.of(drawn), 1, 1000, 460);
    }

    /** The first frame is the initial data, whose error would only stretch the axis. */
    private static void add(
            LineChart chart, String label, Color colour, LineChart.Mark mark, Outcome outcome, Frames frames) {
        outcome.errors().ifPresent(errors -> {
            int[] shown = Sampling.spread(errors.count(), MOST_ERROR_POINTS);
            chart.add(
                    label,
                    colour,
                    mark,
                    shown.length,
                    k -> frames.time(shown[k]),
                    k -> k == 0 ? Double.NaN : Math.log10(Math.max(1e-16, errors.at(shown[k]))));
        });
    }
}
