package org.holistic.internal.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.PlaneFrames;
import org.holistic.internal.run.store.Views;

/** What the report of a run shows, from what the run stored. */
public sealed interface RunPlots permits Plots, PlanePlots {
    /**
     * What the page's time slider plays.
     *
     * @param script the name of the asset that draws a frame
     * @param data what that script reads
     */
    record Film(String script, String caption, Map<String, Object> data) {}

    static RunPlots read(JsonValue summary, Path folder) {
        Views views = Views.read(folder.resolve(Views.FILE));
        return views.texts().find("dimensions").isPresent()
                ? new PlanePlots(summary, views, PlaneFrames.read(folder.resolve(PlaneFrames.FILE)))
                : new Plots(summary, views);
    }

    Views views();

    /** The picture that the page opens with; nothing if the film shows the result better. */
    Optional<Picture> mainPicture();

    List<Picture> otherPictures();

    Film film();

    /** How many bytes of pictures the page holds itself. It refers to the files of those that do not fit. */
    long roomForPictures();
}
