package org.holistic.internal.task;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.StudyPictures;
import org.holistic.internal.input.Settings;
import org.holistic.internal.print.Table;
import org.holistic.internal.problem.Deriver;
import org.holistic.internal.run.store.Disk;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;

/**
 * A problem run for every combination of some keys' values, each in a folder named after its values.
 *
 * @param varied each key's values
 */
public record Sweep(Settings base, Map<String, List<String>> varied, Path folder, Deriver deriver) {
    private static final int MOST_CASES = 100_000;
    private static final String REFUSAL = "error.txt";
    private static final ResultFolder.Claim REFUSAL_CLAIM = new ResultFolder.Claim("case", "", List.of(0.0), REFUSAL);

    /** How a case stands. */
    public enum Status {
        DONE,
        /** The run broke down. */
        FAILED,
        /** The problem was refused. */
        REFUSED,
        /** It has not run to its end. */
        MISSING
    }

    /** A case's values, in the order of the keys, and what came of it. */
    public record Case(List<String> values, String name, Status status, String message, Optional<RunTask.Done> done) {
        public double error(String scheme) {
            return done.filter(run -> status == Status.DONE)
                    .map(run -> run.error(scheme))
                    .orElse(Double.NaN);
        }
    }

    public int size() {
        double size = varied.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (size > MOST_CASES) {
            throw new InputException("--vary: " + Numbers.brief(size) + " cases are past the limit of " + MOST_CASES);
        }
        return (int) size;
    }

    /** The first key varies fastest. */
    private List<String> values(int index) {
        List<String> values = new ArrayList<>();
        int rest = index;
        for (List<String> choices : varied.values()) {
            values.add(choices.get(rest % choices.size()));
            rest /= choices.size();
        }
        return values;
    }

    public Settings settings(int index) {
        Settings settings = base.copy();
        Iterator<String> values = values(index).iterator();
        varied.keySet().forEach(key -> settings.set(key, values.next()));
        settings.set("time.threads", "1");
        return settings;
    }

    /** Readable, and the same whichever other cases there are. */
    private String name(int index) {
        Iterator<String> values = values(index).iterator();
        String full = varied.keySet().stream()
                .map(key -> key + "=" + values.next())
                .sorted()
                .collect(Collectors.joining("+"));
        String plain = full.replaceAll("[a-z]+\\.(?=[^+=]*=)", "").replaceAll("[^-A-Za-z0-9.=+]", "_");
        return plain.substring(0, Math.min(80, plain.length())) + "-"
                + Disk.digest(full.getBytes(StandardCharsets.UTF_8)).substring(0, 6);
    }

    private RunTask task(int index) {
        return new RunTask(
                Job.read(settings(index), message -> {}, note -> {}).withDeriver(deriver),
                FrameWriter.Format.CSV,
                false);
    }

    /** How a case stands on disk. */
    public Case stored(int index) {
        Path own = folder.resolve(name(index));
        try {
            Optional<RunTask.Done> done = task(index).finishedIn(own);
            if (done.isEmpty() && Files.isRegularFile(own.resolve(REFUSAL))) {
                throw new InputException(
                        Disk.get(() -> Files.readString(own.resolve(REFUSAL))).strip());
            }
            Optional<String> failure = done.flatMap(RunTask.Done::failure);
            return new Case(
                    values(index),
                    name(index),
                    done.isEmpty() ? Status.MISSING : failure.isEmpty() ? Status.DONE : Status.FAILED,
                    failure.orElse(""),
                    done);
        } catch (InputException e) {
            return new Case(
                    values(index),
                    name(index),
                    Status.REFUSED,
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    Optional.empty());
        }
    }

    /** Runs a case, or goes on with it. A refusal is kept in its folder, for whichever process gathers the cases. */
    public Case run(int index, boolean afresh) {
        Path own = folder.resolve(name(index));
        try (ResultFolder refusal = new ResultFolder(own, REFUSAL_CLAIM, ResultFolder.Mode.OVERWRITE)) {
            try {
                ResultFolder.Mode mode = afresh ? ResultFolder.Mode.OVERWRITE : ResultFolder.Mode.RESUME;
                task(index).run(new Destination(Optional.of(own), mode), Messages.NONE);
            } catch (InputException e) {
                refusal.write(REFUSAL, Wording.of(e) + "\n");
            } catch (OutOfMemoryError e) {
                refusal.write(REFUSAL, "out of memory\n");
            }
        }
        return stored(index);
    }

    /** Removes a case's results, of whatever problem, so that it runs from the start. */
    public void discard(int index) {
        Path own = folder.resolve(name(index));
        ResultFolder.discard(own, REFUSAL_CLAIM);
        ResultFolder.discard(own, RunTask.ANY_RUN);
    }

    /** A row for each case. */
    public Table table(List<Case> cases, DoubleFunction<String> number) {
        List<String> header = new ArrayList<>(varied.keySet());
        header.addAll(List.of("status", "error", "classical_error", "steps", "folder", "message"));
        List<List<String>> rows = new ArrayList<>();
        for (Case own : cases) {
            List<String> row = new ArrayList<>(own.values);
            row.add(own.status.name().toLowerCase(Locale.ROOT));
            Stream.of("holistic", "classical")
                    .map(own::error)
                    .forEach(error -> row.add(error.isNaN() ? "" : number.apply(error)));
            row.add(own.done
                    .map(done -> String.valueOf(
                            done.summary().get("steps", "holistic").value()))
                    .orElse(""));
            row.addAll(List.of(own.name, own.message));
            rows.add(row);
        }
        return new Table(header, rows);
    }

    public Picture picture(List<Case> cases) {
        List<String> keys = List.copyOf(varied.keySet());
        Map<String, List<Double>> series = new LinkedHashMap<>();
        for (Case own : cases) {
            String label = IntStream.range(1, keys.size())
                    .mapToObj(k -> keys.get(k) + " = " + own.values.get(k))
                    .collect(Collectors.joining(", "));
            series.computeIfAbsent(label.isEmpty() ? "closure" : label, unused -> new ArrayList<>())
                    .add(own.error("holistic"));
        }
        return StudyPictures.sweep(keys.get(0), requireNonNull(varied.get(keys.get(0))), series);
    }
}
