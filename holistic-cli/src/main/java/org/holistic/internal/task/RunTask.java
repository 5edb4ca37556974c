package org.holistic.internal.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.holistic.InputException;
import org.holistic.internal.chart.CompositePictures;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.Plots;
import org.holistic.internal.diagnose.GridChoice;
import org.holistic.internal.method.composite.CellWindow;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.report.Report;
import org.holistic.internal.run.Experiment;
import org.holistic.internal.run.Summary;
import org.holistic.internal.run.assess.Comparison;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;

/**
 * A run, from a problem to the files in its folder.
 * @param report whether to draw the plots and write the page
 */
public record RunTask(Job job, String fingerprint, FrameWriter.Format format, boolean report) {
    /** Names a run's files in a folder, whichever problem they belong to. */
    static final ResultFolder.Claim ANY_RUN = Experiment.claim("", List.of());

    /** A search for the grid goes on at most this often after a reference has contradicted it. */
    private static final int MOST_REOPENINGS = 2;

    public RunTask(Job job, FrameWriter.Format format, boolean report) {
        this(job, job.settings().fingerprint(), format, report);
    }
    /** A finished run, and where it is. */
    public record Done(Path folder, JsonValue summary) {
        public Optional<String> failure() {
            return summary.find("failure").map(JsonValue::text);
        }

        /** A scheme's error at the end; for the closure with no reference, its estimate. NaN if there is none. */
        public double error(String scheme) {
            return summary.find("errors", scheme, "relative_l2")
                    .or(() -> summary.find("estimate", "relative_l2").filter(estimate -> scheme.equals("holistic")))
                    .map(JsonValue::number)
                    .orElse(Double.NaN);
        }
    }

    public ResultFolder.Claim claim() {
        return Experiment.claim(
                fingerprint,
                List.of(job.frames().endTime(), job.frames().every().doubleValue()));
    }

    /** The results in a folder, if they are this run's and it has finished. */
    public Optional<Done> finishedIn(Path folder) {
        return ResultFolder.earlier(folder, claim())
                .filter(earlier -> earlier.equals(claim()) && Files.isRegularFile(folder.resolve(Summary.FILE)))
                .map(earlier -> new Done(folder, Summary.read(folder)));
    }

    public Done run(Destination destination, Messages messages) {
        ResultFolder.Claim claim = claim();
        Path path = destination.path(job.settings().name(), claim, Messages.NONE);
        if (destination.folder().isPresent()) {
            ResultFolder.obstacle(path, claim, destination.mode()).ifPresent(reason -> {
                throw new InputException(reason);
            });
        }
        boolean resumes = destination.mode() == ResultFolder.Mode.RESUME
                && ResultFolder.earlier(path, claim)
                        .filter(earlier -> earlier.problem().equals(fingerprint))
                        .isPresent();
        if (resumes) {
            destination.announce(job.settings().name(), path, messages);
            Optional<Done> finished = finishedIn(path);
            boolean inThisFormat =
                    Files.exists(path.resolve(format == FrameWriter.Format.CSV ? "holistic.csv" : "t.npy"));
            if (finished.isPresent() && inThisFormat && (!report || Files.exists(path.resolve(Report.FILE)))) {
                return finished.get();
            }
            ResultFolder.earlier(path, claim)
                    .filter(earlier ->
                            !earlier.span().get(1).equals(claim.span().get(1)))
                    .ifPresent(earlier ->
                            messages.warn("the frames now fall at other times, so the run starts again from t = 0."
                                    + " With time.every, a later end keeps the earlier frames."));
        }
        Job.Ready ready = resumes ? job.resume(path, claim, messages) : job.begin(messages);
        // The folder is taken only now, so that a refused problem writes nothing.
        Destination settled = resumes ? new Destination(Optional.of(path), destination.mode()) : destination;
        // A run that is taken to a later end keeps its grid, and so its frames.
        boolean extended = resumes && !ResultFolder.earlier(path, claim).equals(Optional.of(claim));
        return carryOut(ready, settled, extended ? 0 : MOST_REOPENINGS, messages);
    }

    private Done carryOut(Job.Ready ready, Destination destination, int reopenings, Messages messages) {
        Optional<GridChoice> finer;
        Path path;
        try (ResultFolder folder =
                destination.open(job.settings().name(), claim(), Optional.of(ready.notes()), messages)) {
            Comparison comparison = ready.experiment().run(folder, format);
            finer = reopenings > 0 ? ready.experiment().finerGrid(comparison) : Optional.empty();
            path = folder.path();
            if (finer.isEmpty()) {
                return finish(Summary.of(comparison), folder, messages);
            }
        }
        return carryOut(
                job.on(finer.get(), ready, messages),
                new Destination(Optional.of(path), ResultFolder.Mode.OVERWRITE),
                reopenings - 1,
                messages);
    }

    private Done finish(JsonValue summary, ResultFolder folder, Messages messages) {
        if (report) {
            window(folder.path()).forEach(folder::write);
            draw(summary, folder.path(), messages).forEach(folder::write);
        }
        Summary.write(summary, folder);
        return new Done(folder.path(), summary);
    }

    /** Draws a stored run's plots and page again. */
    public static Path plot(Path folder, Messages messages) {
        JsonValue summary = Summary.read(folder);
        ResultFolder.addTo(folder, ANY_RUN, window(folder));
        ResultFolder.addTo(folder, ANY_RUN, draw(summary, folder, messages));
        return folder.resolve(Report.FILE);
    }

    private static Map<String, byte[]> draw(JsonValue summary, Path folder, Messages messages) {
        if (!Plots.canDrawText()) {
            messages.warn("Java cannot draw text here, so the plots have no labels. Install freetype and fontconfig.");
        }
        return Report.files(summary, folder);
    }

    /** The picture of a composite's rebuilt field, which the page then finds in the folder. */
    private static Map<String, byte[]> window(Path folder) {
        return CellWindow.read(folder).map(CompositePictures::window).stream()
                .collect(Collectors.toMap(Picture::fileName, Picture::png));
    }
}
