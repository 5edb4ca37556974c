package org.holistic.internal.benchmarks;

import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holistic.internal.run.store.Disk;

/** How long does the default closure take from text to data, beside XMDS2 at the same error? */
public final class XmdsRace {
    /**
     * A problem that both solve. The script's points are the centres of cells.
     *
     * @param finest the elements of the solution that judges both
     */
    private record Race(String name, double error, int points, int axes, int finest, int frames) {}

    private XmdsRace() {}

    public static void main(String[] arguments) {
        if (Peer.isInstalled("xmds2")) {
            Timing.print(
                    "Seconds to the same error, against XMDS2:",
                    List.of(
                            "problem",
                            "elements",
                            "error",
                            "warm",
                            "process",
                            "XMDS2's points",
                            "error",
                            "compiled",
                            "from text to data"),
                    Stream.of(new Race("nls", 1e-4, 128, 1, 768, 201), new Race("spots", 1e-3, 40, 2, 64, 11))
                            .map(XmdsRace::row)
                            .toList());
        }
    }

    private static List<Object> row(Race race) {
        String file = "races/" + race.name + ".toml";
        String script = race.name + ".xmds";
        try (Peer peer = new Peer().with(script).with(file)) {
            double[] truth = new DefaultRun(peer, file, race.finest, "time.tolerance=1e-7").lastFrame(race.points);
            ToDoubleFunction<DefaultRun> error = own -> DefaultRun.error(own.lastFrame(race.points), truth);
            DefaultRun run = DefaultRun.reaching(race.error, error, peer, file, "time.frames=" + race.frames);
            // Its first compile also configures it, and is not counted.
            peer.run("xmds2", script);
            Runnable solve = () -> peer.run(peer.file(race.name).toString());
            double theirs = Timing.median(
                    3,
                    () -> Timing.seconds(() -> {
                        peer.run("xmds2", script);
                        solve.run();
                    }));
            double theirError = DefaultRun.error(lastFrame(peer, race), truth);
            Timing.require(theirError < race.error, "XMDS2's error is " + theirError);
            return List.of(
                    race.name,
                    run.elements(),
                    error.applyAsDouble(run),
                    run.warmSeconds(),
                    Timing.median(3, run::processSeconds),
                    race.points,
                    theirError,
                    Timing.median(3, () -> Timing.seconds(solve)),
                    theirs);
        }
    }

    /** Each line of data holds t, the place, and two values. */
    private static double[] lastFrame(Peer peer, Race race) {
        List<String[]> data = Disk.get(() -> Files.readAllLines(peer.file(race.name + ".xsil"))).stream()
                .filter(line -> line.matches("[-+.e0-9 ]{40,}"))
                .map(line -> line.strip().split(" +", -1))
                .toList();
        int count = data.size() / race.frames;
        return IntStream.range(0, 2 * count)
                .mapToDouble(
                        k -> Double.parseDouble(data.get(data.size() - count + k % count)[1 + race.axes + k / count]))
                .toArray();
    }
}
