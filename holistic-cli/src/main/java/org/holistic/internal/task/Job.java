package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.PlaneReader;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.problem.Deriver;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;

/** A problem that has been read, on a line or in the plane, as a run sees it. */
public sealed interface Job permits LineJob, PlaneJob {
    /**
     * A run that has made its choices and has been checked.
     *
     * @param notes those choices, to be stored with it
     * @param run writes the frames, and gives the summary
     */
    record Ready(JsonValue notes, BiFunction<ResultFolder, FrameWriter.Format, JsonValue> run) {}

    /** Each data file gives one note, which says how it was read. */
    static Job read(Settings settings, Consumer<String> warnings, Consumer<String> notes) {
        if (PlaneReader.isPlane(settings)) {
            PlaneReader reader = new PlaneReader(settings, warnings, notes);
            return new PlaneJob(reader, reader.problem());
        }
        ProblemReader reader = new ProblemReader(settings, DefaultCoupling.AUTO, warnings, notes);
        return new LineJob(reader, reader.problem());
    }

    Settings settings();

    Frames frames();

    /** Makes the run's own choices. */
    Ready begin(Messages messages);

    /** Takes those of the earlier run in a folder. */
    Ready resume(Path folder, ResultFolder.Claim claim, Messages messages);

    /** The closure that a run would begin with, for someone else to integrate. It refuses constraints. */
    ClosureOde compile(Messages messages);

    /** The same job, whose closure comes from elsewhere if it is derived at all. */
    default Job withDeriver(Deriver deriver) {
        return this;
    }
}
