package org.holistic.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.input.Settings;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.task.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a command's files go. */
final class OutputOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; by default one under out/.")
    private @Nullable Path folder;

    @Option(names = "--overwrite", description = "Replace the results of a different problem in that folder.")
    private boolean overwrite;

    Destination destination(boolean resume) {
        if (resume && overwrite) {
            throw new InputException(
                    "--resume keeps earlier results and --overwrite replaces them; give one of the two");
        }
        return new Destination(
                Optional.ofNullable(folder),
                overwrite ? ResultFolder.Mode.OVERWRITE : resume ? ResultFolder.Mode.RESUME : ResultFolder.Mode.FRESH);
    }

    /** The folder of a command other than run, which may write the files that match the names. */
    ResultFolder open(String command, Settings settings, String names, Console console) {
        return destination(false).open(settings.name() + "-" + command, claim(command, settings, names), console);
    }

    static ResultFolder.Claim claim(String command, Settings settings, String names) {
        return new ResultFolder.Claim(
                command, settings.fingerprint() + settings.timesFingerprint(), List.of(0.0), names);
    }
}
