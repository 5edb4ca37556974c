package org.holistic;

import java.awt.AWTError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holistic.internal.chart.Display;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.task.RunFrames;
import org.holistic.internal.task.RunTask;

/**
 * What came of a run: its frames, its error and its warnings. Every array that it gives is a new copy.
 *
 * <p>A run with a folder reads its frames from there when they are first asked for, so leave the folder in place until
 * then. If it no longer holds the run, asking is an {@link InputException}.
 */
public final class Result {
    private final RunTask.Done done;
    private final RunFrames frames;
    private final List<String> warnings;
    private final Optional<Path> folder;

    Result(RunTask.Done done, RunFrames frames, List<String> warnings) {
        this(done, frames, warnings, Optional.of(done.folder()));
    }

    private Result(RunTask.Done done, RunFrames frames, List<String> warnings, Optional<Path> folder) {
        this.done = done;
        this.frames = frames;
        this.warnings = List.copyOf(warnings);
        this.folder = folder;
    }

    /** The same result, all in memory, so that its folder may be deleted. */
    Result withoutFolder() {
        frames.readAll();
        return new Result(done, frames, warnings, Optional.empty());
    }

    /** {@return the time of each frame, from 0; after a {@linkplain #failure() failure}, of those that were reached} */
    public double[] times() {
        return frames.closure().times().stream().mapToDouble(time -> time).toArray();
    }

    /** {@return the centres of the elements along x} */
    public double[] x() {
        return frames.closure().centres().x().clone();
    }

    /** {@return the centres of the elements along y; in one dimension, an empty array} */
    public double[] y() {
        return frames.closure().centres().y().clone();
    }

    /**
     * Gives a field's amplitudes, which are the numbers of {@code holistic.csv}. An amplitude is the field's average over an
     * element, or its value at the centre if the closure's amplitudes are midpoint values.
     *
     * <p>A complex field u has two names, {@code u_re} and {@code u_im}. With {@code reference.} before it, a name gives the
     * reference's amplitudes in the same elements at the same times. If either failed, their numbers of frames may differ.
     *
     * @param name the field, such as {@code u}, {@code u_re} or {@code reference.u}
     * @return an array whose entry {@code [k][i]} is at {@code times()[k]} and {@code x()[i]}; in two dimensions, entry
     *     {@code [k][j * x().length + i]} is at {@code x()[i]} and {@code y()[j]}
     * @throws InputException if there is no such field
     */
    public double[][] field(String name) {
        return frames.field(name);
    }

    /** {@return the closure's relative L2 error in the last frame; with no reference its estimate, or else NaN} */
    public double error() {
        return done.error("holistic");
    }

    /** {@return the same for the classical scheme, or NaN if it or the reference was left out} */
    public double classicalError() {
        return done.error("classical");
    }

    /** {@return how far the result can be trusted, as the terminal and the report say it} */
    public Assessment assessment() {
        return new Assessment(org.holistic.internal.run.assess.Assessment.in(done.summary()));
    }

    /** {@return why the run stopped before its end, if it did} */
    public Optional<String> failure() {
        return done.failure();
    }

    /** {@return how each data file was read, and what the run warned of, in sentences} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Draws the plots and writes the report, in the run's folder.
     *
     * @return the report's file
     * @throws InputException if the run had no folder, or Java is bound to a display that it cannot use
     * @throws java.io.UncheckedIOException if the files cannot be written
     */
    public Path plot() {
        Path place = folder.orElseThrow(() -> new InputException("this run has no folder to plot in; use run(folder)"));
        Display.doWithoutIfGone();
        try {
            return Advice.around(() -> RunTask.plot(place, Messages.NONE));
        } catch (AWTError refused) {
            throw new InputException("Java cannot use the display that DISPLAY names, and so cannot draw;"
                    + " start it with -Djava.awt.headless=true");
        }
    }
}
