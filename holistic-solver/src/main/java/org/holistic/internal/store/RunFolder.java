package org.holistic.internal.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.holistic.internal.problem.Grid;

/** The folder of one run's results. Closing it removes the run's scratch files. */
public final class RunFolder implements AutoCloseable {
    public static final String SUMMARY = "summary.json";

    private final Path path;
    private final SortedSet<String> written = new TreeSet<>();
    private final List<Trajectory> scratch = new ArrayList<>();

    /** Makes the folder, and removes what an earlier run's summary lists, so that no stale file stays among new ones. */
    public RunFolder(Path path) {
        this.path = path;
        try {
            Files.createDirectories(path);
            for (String name : listedFiles(path.resolve(SUMMARY))) {
                Files.deleteIfExists(path.resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> listedFiles(Path summary) throws IOException {
        List<String> names = new ArrayList<>();
        if (Files.isRegularFile(summary)) {
            try (JsonParser json = new JsonFactory().createParser(summary.toFile())) {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    boolean listed =
                            json.getParsingContext().pathAsPointer().toString().startsWith("/files/");
                    if (listed
                            && token == JsonToken.VALUE_STRING
                            && json.getText().matches("[^/\\\\:]+\\.(csv|png|html|json)")) {
                        names.add(json.getText());
                    }
                }
            } catch (JacksonException notOurs) {
                return List.of();
            }
        }
        return names;
    }

    public Path path() {
        return path;
    }

    /** The names of the files that this run has written. */
    public SortedSet<String> written() {
        return Collections.unmodifiableSortedSet(written);
    }

    public Trajectory trajectory() {
        try {
            scratch.add(new Trajectory(Files.createTempFile(path, ".frames", null)));
            return scratch.get(scratch.size() - 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public FrameCsv csv(String name, List<String> columns, Grid grid) {
        try {
            written.add(name);
            return new FrameCsv(path.resolve(name), columns, grid);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String name, byte[] content) {
        try {
            written.add(name);
            Files.write(path.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        scratch.forEach(Trajectory::close);
    }
}
