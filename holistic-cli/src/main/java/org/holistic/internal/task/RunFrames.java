package org.holistic.internal.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holistic.InputException;

/** The frames of a finished run's closure and reference. Each file is read when it is first needed, and then kept. */
public final class RunFrames {
    private static final String REFERENCE = "reference";

    private final RunTask task;
    private final Path folder;
    private final Map<String, Optional<StoredFrames>> schemes = new HashMap<>();

    public RunFrames(RunTask task, Path folder) {
        this.task = task;
        this.folder = folder;
    }

    /** Reads all the frames now, so that the folder may go. */
    public void readAll() {
        List.of("holistic", REFERENCE).forEach(this::scheme);
    }

    public StoredFrames closure() {
        return scheme("holistic").orElseThrow(this::gone);
    }

    /** The frames of the closure's field "u", or of the reference's, "reference.u". */
    public double[][] field(String name) {
        if (!name.startsWith(REFERENCE + ".")) {
            return closure().field(name);
        }
        return scheme(REFERENCE)
                .orElseThrow(() -> new InputException("there is no field '" + name + "': the run had no reference"))
                .field(name.substring(REFERENCE.length() + 1));
    }

    private synchronized Optional<StoredFrames> scheme(String name) {
        return schemes.computeIfAbsent(name, this::read);
    }

    private Optional<StoredFrames> read(String scheme) {
        if (task.finishedIn(folder).isEmpty()) {
            throw gone();
        }
        int axes = task.job().problem().domain().dimensions();
        return Optional.of(folder.resolve(scheme + ".csv"))
                .filter(Files::exists)
                .map(file -> StoredFrames.read(file, axes));
    }

    private InputException gone() {
        return new InputException(folder + " no longer holds the frames of this run");
    }
}
