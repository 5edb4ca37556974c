package org.holistic.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holistic.InputException;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.task.Destination;
import org.holistic.internal.task.StoredRun;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The PROBLEM argument and the options that override its keys. */
final class ProblemArguments {
    private final Map<String, String> flags = new LinkedHashMap<>();

    @CommandLine.Parameters(
            paramLabel = "PROBLEM",
            description =
                    "A problem file, the name of an example, an equation in quotes, a saved closure, or a run's folder.")
    private String problem = "";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override any key, as in --set parameters.nu=0.1.")
    private List<String> overrides = new ArrayList<>();

    @Option(names = "--order", paramLabel = "P", description = "The same as --set closure.order=P.")
    void order(String value) {
        flags.put("closure.order", value);
    }

    @Option(names = "--theta", paramLabel = "THETA", description = "closure.theta: a number, or symbolic.")
    void theta(String value) {
        flags.put("closure.theta", value);
    }

    @Option(names = "--amplitude", paramLabel = "KIND", description = "closure.amplitude: average or midpoint.")
    void amplitude(String value) {
        flags.put("closure.amplitude", value);
    }

    @Option(
            names = "--coupling",
            paramLabel = "NAME",
            description = "closure.coupling: auto, smooth, self-adjoint or overlap.")
    void coupling(String value) {
        flags.put("closure.coupling", value);
    }

    @Option(
            names = "--closure",
            paramLabel = "FILE",
            description = "closure.file: a closure that derive saved as JSON.")
    void closure(String value) {
        flags.put("closure.file", value);
    }

    @Option(
            names = "--domain",
            paramLabel = "FROM,TO",
            description = "domain.from and domain.to; in two dimensions, those in x and then those in y.")
    void domain(String value) {
        List<String> ends = CommaList.split(value);
        if (ends.size() != 2 && ends.size() != 4) {
            throw new InputException("--domain " + value
                    + ": expected the two ends, as in --domain 0,2*pi, or those of x and then y, as in 0,2,0,1");
        }
        flags.put("domain.from", ends.size() == 2 ? ends.get(0) : pair(ends.get(0), ends.get(2)));
        flags.put("domain.to", ends.size() == 2 ? ends.get(1) : pair(ends.get(1), ends.get(3)));
    }

    /** A value for each axis, as a TOML list. */
    private static String pair(String x, String y) {
        return Stream.of(x, y)
                .map(item -> item.matches("-?(0|[1-9][0-9]{0,9})(\\.[0-9]+)?") ? item : "'" + item + "'")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Option(names = "--elements", paramLabel = "N", description = "domain.elements; in two dimensions, NX,NY.")
    void elements(String value) {
        List<String> counts = CommaList.split(value);
        // A comma that sets off thousands is no second axis.
        boolean twoAxes = counts.size() == 2 && !counts.get(1).startsWith("0");
        flags.put("domain.elements", twoAxes ? pair(counts.get(0), counts.get(1)) : value);
    }

    @Option(names = "--initial", paramLabel = "FORMULA", description = "The initial field of a single equation.")
    void initial(String value) {
        flags.put("initial", value);
    }

    @Option(names = "--end", paramLabel = "T", description = "time.end.")
    void end(String value) {
        flags.put("time.end", value);
    }

    @Option(
            names = "--reference",
            paramLabel = "METHOD",
            description = "reference.method: spectral, finite-difference, exact or none.")
    void reference(String value) {
        flags.put("reference.method", value);
    }

    /** Overrides a key, for an option that only one command has. */
    void set(String key, String value) {
        flags.put(key, value);
    }

    /** The problem as a command that runs it sees it. */
    ProblemReader read(Console console) {
        return new ProblemReader(settings(), DefaultCoupling.AUTO, console::warn, console::note);
    }

    /** The settings of a run that is to go on. */
    Settings settingsForResuming(Destination destination, Console console) {
        return StoredRun.settings(problem, this::overridden, destination, console);
    }

    /** The problem as a command that prints its closure sees it. */
    ProblemReader readForPrinting(Console console) {
        ProblemReader reader = new ProblemReader(settings(), DefaultCoupling.PAPER, console::warn, console::note);
        reader.otherCouplingOfRun()
                .filter(other -> reader.isLine())
                .ifPresent(other -> console.tell(Wording.runWouldTake(other)));
        return reader;
    }

    Settings settings() {
        return overridden(Settings.of(problem));
    }

    private Settings overridden(Settings settings) {
        // A tolerance on the command line asks for a search, whatever grid the file has.
        if (flags.containsKey("domain.tolerance")
                || overrides.stream().anyMatch(override -> override.strip().startsWith("domain.tolerance"))) {
            settings.remove("domain.elements");
        }
        flags.forEach(settings::set);
        for (String override : overrides) {
            int sign = override.indexOf('=');
            if (sign < 1) {
                throw new InputException("--set " + override + ": expected KEY=VALUE, as in --set domain.elements=51");
            }
            settings.set(override.substring(0, sign).strip(), override.substring(sign + 1));
        }
        return settings;
    }
}
