package org.holistic.internal.benchmarks;

import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.holistic.internal.run.store.Disk;

/** How long does the default closure take to reach an error, beside a script in NumPy or SciPy that reaches it too? */
public final class ScriptRace {
    private static final String PYTHON = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");

    /** Errors are taken at so many places along each axis, as in the scripts. */
    private static final int PLACES = 61;

    private record Race(String name, String kind, double error) {}

    private static final List<Race> RACES = List.of(
            new Race("epidemic", "stiff, walls", 1e-6),
            new Race("pulses", "stiff, ring", 1e-3),
            new Race("kdv", "dispersive, ring", 1e-4),
            new Race("nls", "dispersive, ring", 1e-4),
            new Race("burgers", "front, walls", 1e-4),
            new Race("wall", "four layers, walls", 1e-4),
            new Race("laminate", "wave in 512 layers", 1e-2),
            new Race("spots", "2D, torus", 1e-3),
            new Race("plate", "2D, walls", 1e-4));

    private ScriptRace() {}

    /** The arguments name some of the problems; with none, all run. */
    public static void main(String[] arguments) {
        Timing.print(
                "Seconds to the same error, against a script:",
                List.of(
                        "problem",
                        "kind",
                        "error",
                        "elements",
                        "script's points",
                        "warm",
                        "script",
                        "script/warm",
                        "process",
                        "script",
                        "process/script"),
                RACES.stream()
                        .filter(race ->
                                arguments.length == 0 || List.of(arguments).contains(race.name))
                        .map(ScriptRace::row)
                        .toList());
    }

    private static List<Object> row(Race race) {
        String file = "races/" + race.name + ".toml";
        try (Peer peer = new Peer().with("scripts.py").with(file)) {
            List<String> printed = peer.run(PYTHON, "scripts.py", race.name, String.valueOf(race.error))
                    .lines()
                    .toList();
            String[] tuned = printed.get(printed.size() - 1).split(" ", -1);
            double[] truth = Disk.get(() -> Files.readAllLines(peer.file("truth.txt"))).stream()
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            DefaultRun run =
                    DefaultRun.reaching(race.error, own -> DefaultRun.error(own.lastFrame(PLACES), truth), peer, file);
            double warm = run.warmSeconds();
            double warmScript = Double.parseDouble(tuned[3]);
            double process = Timing.median(3, run::processSeconds);
            double script = Timing.median(
                    3, () -> Timing.seconds(() -> peer.run(PYTHON, "scripts.py", race.name, tuned[0], tuned[1])));
            return List.of(
                    race.name,
                    race.kind,
                    race.error,
                    run.elements(),
                    tuned[0],
                    warm,
                    warmScript,
                    warmScript / warm,
                    process,
                    script,
                    process / script);
        }
    }
}
