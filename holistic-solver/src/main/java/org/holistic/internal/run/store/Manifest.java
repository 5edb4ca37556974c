package org.holistic.internal.run.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.holistic.InputException;
import org.holistic.internal.print.Json;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * The record of one command's results in a folder: which problem they belong to, and which files they are. Each method reads
 * the file anew, since another process may have changed it.
 */
record Manifest(Path folder, ResultFolder.Claim claim) {
    private static final int FORMAT = 1;

    /** Where the command keeps what is not for the user: this manifest, its lock, its checkpoints and scratch files. */
    Path hidden() {
        return folder.resolve(".holistic").resolve(claim.command());
    }

    Path file() {
        return hidden().resolve("manifest.json");
    }

    /** The copy of an editable file as it was written. */
    Path original(String name) {
        return hidden().resolve(name + ".original");
    }

    Optional<JsonValue> read() {
        return Optional.of(file())
                .filter(Files::isRegularFile)
                .map(file -> Disk.json(file).ofFormat(FORMAT));
    }

    /** The claim under which the present results were made. */
    Optional<ResultFolder.Claim> earlier() {
        return read().map(manifest -> new ResultFolder.Claim(
                claim.command(),
                manifest.get("problem").text(),
                manifest.get("span").items().stream().map(JsonValue::number).toList(),
                claim.names()));
    }

    List<String> files() {
        return read().map(manifest -> manifest.get("files").texts()).orElse(List.of());
    }

    /** Those of the files that the claim covers, that lie in the folder itself, and that the user has not edited. */
    List<String> replaceable() {
        return files().stream()
                .filter(name -> name.matches(claim.names()) && !name.matches(".*[/\\\\].*"))
                .filter(name -> !isEdited(name))
                .toList();
    }

    private boolean isEdited(String name) {
        Path original = original(name);
        Path file = folder.resolve(name);
        return Files.exists(original) && Files.exists(file) && Disk.get(() -> Files.mismatch(original, file)) >= 0;
    }

    /** Why the claim cannot have the folder, if it cannot. */
    Optional<String> obstacle(ResultFolder.Mode mode) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            return Optional.of(folder + ": a file is in the way of the results; choose another --out");
        }
        return usersFile().or(() -> earlier().flatMap(earlier -> otherResults(earlier, mode)));
    }

    private Optional<String> usersFile() {
        List<String> ours = replaceable();
        return Disk.names(folder).stream()
                .filter(name -> name.matches(claim.names()) && !ours.contains(name))
                .findFirst()
                .map(name -> folder.resolve(name) + (isEdited(name) ? " was edited after" : " was not written by")
                        + " 'holistic " + claim.command()
                        + "', and is never replaced; move it, or choose another --out");
    }

    private Optional<String> otherResults(ResultFolder.Claim earlier, ResultFolder.Mode mode) {
        if (mode == ResultFolder.Mode.OVERWRITE || earlier.equals(claim)) {
            return Optional.empty();
        } else if (!earlier.problem().equals(claim.problem())) {
            return Optional.of(
                    folder
                            + " holds the results of a different problem. Choose another --out, or add --overwrite to replace them");
        }
        double earlierEnd = earlier.span().get(0);
        boolean endsSooner = claim.span().get(0) < earlierEnd;
        if (mode == ResultFolder.Mode.RESUME && !endsSooner) {
            return Optional.empty();
        }
        return Optional.of(folder + " holds a run of this problem with other times, to t = " + Numbers.brief(earlierEnd)
                + (endsSooner ? ", which is later than this end. Add" : ". Add --resume to extend it, add")
                + " --overwrite to replace it, or choose another --out");
    }

    void save(SortedSet<String> files, Optional<JsonValue> notes) {
        Map<String, Object> manifest = Json.object("format", FORMAT)
                .with("problem", claim.problem())
                .with("span", claim.span())
                .with("files", files);
        notes.ifPresent(given -> manifest.put("notes", given.value()));
        save(manifest);
    }

    /** Lists more files beside the present results, if these have a manifest. It refuses a name that a user's file has. */
    void add(Set<String> added) {
        read().ifPresent(manifest -> {
            SortedSet<String> names = new TreeSet<>(manifest.get("files").texts());
            for (String name : added) {
                if (names.add(name) && Files.exists(folder.resolve(name))) {
                    throw new InputException(
                            folder.resolve(name) + " was not written by holistic, and is never replaced; move it");
                }
            }
            Map<String, Object> updated = Json.object();
            manifest.members().forEach((key, member) -> updated.put(key, key.equals("files") ? names : member.value()));
            save(updated);
        });
    }

    private void save(Map<String, Object> manifest) {
        replace(file(), Json.write(manifest).getBytes(StandardCharsets.UTF_8));
    }

    /** Writes any file of the command whole or not at all, by way of the hidden folder. */
    void replace(Path target, byte[] content) {
        Disk.replace(target, content, hidden().resolve("new"));
    }
}
