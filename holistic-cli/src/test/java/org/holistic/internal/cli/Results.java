package org.holistic.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.holistic.internal.print.JsonValue;
import org.holistic.internal.run.store.Disk;

/** What a run left in its folder. */
record Results(Invocation invocation, Path folder) {
    String text(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonValue summary() {
        return JsonValue.parse(text("summary.json"), "summary.json");
    }

    /** A digest of each file, with the timings left out of the summary and the page. */
    Map<String, String> digests() {
        Map<String, String> digests = new TreeMap<>();
        for (String name : summary().get("files").texts()) {
            byte[] content = name.equals("report.html")
                    ? text(name)
                            .replaceAll("[0-9.]+ s<|(Speed-up|No speed-up)[^<]*", "")
                            .getBytes(StandardCharsets.UTF_8)
                    : Disk.get(() -> Files.readAllBytes(folder.resolve(name)));
            digests.put(name, Disk.digest(content));
        }
        summary()
                .members()
                .forEach((key, member) -> digests.put(
                        key, key.equals("timings") ? "" : member.value().toString()));
        return digests;
    }

    double error() {
        return error("holistic");
    }

    double error(String scheme) {
        return summary().get("errors", scheme, "relative_l2").number();
    }

    /** The rows of a CSV file, without its header. */
    List<double[]> rows(String file) {
        return text(file)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    List<double[]> lastFrame(String file) {
        List<double[]> rows = rows(file);
        double end = rows.get(rows.size() - 1)[0];
        return rows.stream().filter(row -> row[0] == end).toList();
    }

    double[] lastValues() {
        return lastFrame("holistic.csv").stream().mapToDouble(row -> row[2]).toArray();
    }

    /** The largest difference of the first field, in a file's last frame, from a function of x. */
    double distance(String file, DoubleUnaryOperator truth) {
        return lastFrame(file).stream()
                .mapToDouble(row -> Math.abs(row[2] - truth.applyAsDouble(row[1])))
                .max()
                .orElseThrow();
    }

    /** The A of a last frame whose averages are those of A sin x. */
    double amplitude() {
        List<double[]> rows = lastFrame("holistic.csv");
        double half = Math.PI / rows.size();
        return rows.stream().mapToDouble(row -> row[2] * Math.sin(row[1])).sum()
                * 2
                / rows.size()
                * half
                / Math.sin(half);
    }
}
