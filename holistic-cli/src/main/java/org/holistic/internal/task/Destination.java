package org.holistic.internal.task;

import java.nio.file.Path;
import java.util.Optional;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;

/**
 * Where a user wants results.
 *
 * @param folder a folder of the user's choice, which other results make unusable unless the mode allows them
 */
public record Destination(Optional<Path> folder, ResultFolder.Mode mode) {
    /**
     * Where results would go now, found without writing anything. With no choice it is {@code out/name}, or if that
     * holds other results the first of name-2, name-3, ... that does not.
     */
    public Path path(String name, ResultFolder.Claim claim, Messages messages) {
        if (folder.isPresent()) {
            return folder.get();
        }
        int number = 1;
        while (ResultFolder.obstacle(numbered(name, number), claim, mode(number))
                .isPresent()) {
            number++;
        }
        announce(name, numbered(name, number), messages);
        return numbered(name, number);
    }

    public ResultFolder open(String name, ResultFolder.Claim claim, Messages messages) {
        return open(name, claim, Optional.empty(), messages);
    }

    /** Takes the folder. With no choice, one that another process has just taken is passed over too. */
    ResultFolder open(String name, ResultFolder.Claim claim, Optional<JsonValue> notes, Messages messages) {
        if (folder.isPresent()) {
            return new ResultFolder(folder.get(), claim, mode, notes);
        }
        for (int number = 1; ; number++) {
            Optional<ResultFolder> taken = ResultFolder.ifFree(numbered(name, number), claim, mode(number), notes);
            if (taken.isPresent()) {
                announce(name, taken.get().path(), messages);
                return taken.get();
            }
        }
    }

    /** Tells the user if a default folder has got a number. */
    void announce(String name, Path chosen, Messages messages) {
        if (folder.isEmpty() && !chosen.equals(numbered(name, 1))) {
            messages.warn(numbered(name, 1) + " holds other results, so these go to " + chosen + ".");
        }
    }

    private static Path numbered(String name, int number) {
        return Path.of("out", number == 1 ? name : name + "-" + number);
    }

    /** Leave to overwrite the default folder is not leave to overwrite its numbered neighbours. */
    private ResultFolder.Mode mode(int number) {
        return number > 1 && mode == ResultFolder.Mode.OVERWRITE ? ResultFolder.Mode.FRESH : mode;
    }
}
