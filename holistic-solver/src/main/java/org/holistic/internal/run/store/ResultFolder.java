package org.holistic.internal.run.store;

import static java.util.Objects.requireNonNull;

import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.holistic.InputException;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.time.Journal;

/**
 * The folder of one command's results. A {@link Manifest} in it says which problem they belong to and which files they are, so
 * that no other problem's results are replaced unasked, and no file of the user's ever is.
 */
public final class ResultFolder implements Scratch, AutoCloseable {

    /**
     * What a command asks of a folder: which results it will write there.
     *
     * @param command the results of different commands can share a folder
     * @param problem a fingerprint of all that the results depend on, but for the span of time
     * @param span the end time and the time between frames
     * @param names matches every file that the command might write
     */
    public record Claim(String command, String problem, List<Double> span, String names) {}

    /** What to do about earlier results. */
    public enum Mode {
        /** Replace those of the very same problem, and refuse any others. */
        FRESH,
        /** Go on from those of the same problem, perhaps to a later end. */
        RESUME,
        /** Replace those of any problem. */
        OVERWRITE
    }

    private final Path path;
    private final Claim claim;
    private final Manifest manifest;
    private final Optional<JsonValue> notes;
    private final FileChannel lock;
    private final SortedSet<String> written = new TreeSet<>();

    /** The files that the command wrote here under a wider claim, which stay as they are. */
    private final List<String> unclaimed;

    private final List<Trajectory> scratch = new ArrayList<>();
    private final Map<String, FileJournal> journals = new HashMap<>();
    private final Set<String> kept = new HashSet<>();

    public ResultFolder(Path path, Claim claim, Mode mode) {
        this(path, claim, mode, Optional.empty());
    }

    /**
     * Takes the folder, and removes the results that are to be replaced, so that no stale file stays among new ones.
     *
     * @param notes what the command chose by itself, and must choose again if it is resumed
     */
    public ResultFolder(Path path, Claim claim, Mode mode, Optional<JsonValue> notes) {
        this(path, claim, mode, notes, lockOrRefuse(path, claim, mode));
    }

    private ResultFolder(Path path, Claim claim, Mode mode, Optional<JsonValue> notes, FileChannel lock) {
        this.path = path;
        this.claim = claim;
        this.notes = notes;
        this.lock = lock;
        manifest = new Manifest(path, claim);
        unclaimed = manifest.files().stream()
                .filter(name -> !name.matches(claim.names))
                .toList();
        // The summary goes first, since it marks a finished run.
        manifest.replaceable().stream()
                .sorted(Comparator.comparing(name -> !name.endsWith(".json")))
                .forEach(name -> Disk.delete(path.resolve(name)));
        if (mode != Mode.RESUME) {
            removeJournals();
        }
        saveManifest();
    }

    /** Takes the folder unless it holds other results or another process is writing there. */
    public static Optional<ResultFolder> ifFree(Path path, Claim claim, Mode mode, Optional<JsonValue> notes) {
        return lock(path, claim, mode).map(lock -> new ResultFolder(path, claim, mode, notes, lock));
    }

    /** Removes a command's results, whichever problem they belong to. */
    public static void discard(Path path, Claim claim) {
        if (new Manifest(path, claim).read().isPresent()) {
            try (ResultFolder emptied = new ResultFolder(path, claim, Mode.OVERWRITE)) {
                Disk.delete(emptied.manifest.file());
            }
        }
    }

    private static FileChannel lockOrRefuse(Path path, Claim claim, Mode mode) {
        return lock(path, claim, mode)
                .orElseThrow(() -> new InputException(obstacle(path, claim, mode)
                        .orElse(path + ": another " + claim.command + " is writing here now")));
    }

    /** Looks before locking, so that a refusal writes nothing, and again after, since another may have come between. */
    private static Optional<FileChannel> lock(Path path, Claim claim, Mode mode) {
        if (obstacle(path, claim, mode).isPresent()) {
            return Optional.empty();
        }
        FileChannel lock = Disk.get(() -> FileChannel.open(
                Files.createDirectories(new Manifest(path, claim).hidden()).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE));
        if (Disk.tryLock(lock) && obstacle(path, claim, mode).isEmpty()) {
            return Optional.of(lock);
        }
        Disk.run(lock::close);
        return Optional.empty();
    }

    /** Why the claim cannot have a folder, if it cannot. */
    public static Optional<String> obstacle(Path path, Claim claim, Mode mode) {
        return new Manifest(path, claim).obstacle(mode);
    }

    /** The claim under which the folder's present results of the same command were made. */
    public static Optional<Claim> earlier(Path path, Claim claim) {
        return new Manifest(path, claim).earlier();
    }

    /** The notes of the folder's present results.  */
    public static Optional<JsonValue> notes(Path path, Claim claim) {
        return new Manifest(path, claim).read().flatMap(stored -> stored.find("notes"));
    }

    private void saveManifest() {
        SortedSet<String> files = new TreeSet<>(written);
        files.addAll(unclaimed);
        manifest.save(files, notes);
    }

    public Path path() {
        return path;
    }

    /** The names of the files that this command has written. */
    public SortedSet<String> written() {
        return Collections.unmodifiableSortedSet(written);
    }

    /** The place for a file, which the manifest lists before it exists. */
    public synchronized Path file(String name) {
        if (!name.matches(claim.names)) {
            throw new IllegalArgumentException(name + " was not claimed");
        } else if (written.add(name)) {
            saveManifest();
        }
        return path.resolve(name);
    }

    /** The file appears whole, or not at all. */
    public synchronized void write(String name, byte[] content) {
        manifest.replace(file(name), content);
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a file that the user may edit. Once edited, it counts as the user's, and is never replaced. */
    public void writeEditable(String name, String text) {
        manifest.replace(manifest.original(name), text.getBytes(StandardCharsets.UTF_8));
        write(name, text);
    }

    /** Takes a folder's results as they are, in order to add to them. */
    public static void addTo(Path path, Claim claim, Map<String, byte[]> files) {
        Manifest manifest = new Manifest(path, claim);
        manifest.add(files.keySet());
        Disk.run(() -> Files.createDirectories(manifest.hidden()));
        files.forEach((name, content) -> manifest.replace(path.resolve(name), content));
    }

    @Override
    public synchronized Trajectory trajectory() {
        scratch.add(new Trajectory(Optional.of(manifest.hidden().resolve(scratch.size() + ".scratch"))));
        return scratch.get(scratch.size() - 1);
    }

    @Override
    public synchronized Journal journal(String name, Object identity, Lifetime lifetime) {
        String unique = name + "-"
                + Disk.digest(identity.toString().getBytes(StandardCharsets.UTF_8))
                        .substring(0, 12);
        if (lifetime == Lifetime.RESULTS) {
            kept.add(unique + FileJournal.FRAMES);
        }
        Optional.ofNullable(journals.put(unique, new FileJournal(manifest.hidden(), unique)))
                .ifPresent(FileJournal::close);
        return requireNonNull(journals.get(unique));
    }

    /** Removes the journals that are not to be kept. */
    public void removeJournals() {
        journals.values().forEach(FileJournal::close);
        Disk.names(manifest.hidden()).stream()
                .filter(name -> name.matches(".*\\.(frames|pause|scratch|new)|new") && !kept.contains(name))
                .forEach(name -> Disk.delete(manifest.hidden().resolve(name)));
    }

    @Override
    public void close() {
        scratch.forEach(Trajectory::close);
        journals.values().forEach(FileJournal::close);
        Disk.run(lock::close);
    }
}
