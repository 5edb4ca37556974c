package org.holistic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.input.Settings;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.run.store.FrameWriter;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.run.wording.Messages;
import org.holistic.internal.run.wording.Wording;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.task.Destination;
import org.holistic.internal.task.Job;
import org.holistic.internal.task.RectangleDerivation;
import org.holistic.internal.task.RunFrames;
import org.holistic.internal.task.RunTask;
import org.holistic.internal.task.ScratchFolder;

/**
 * A PDE and all that is said about it, under the keys of a problem file. A problem is immutable.
 *
 * <pre>{@code
 * Result result = Problem.of("burgers").with("domain.elements", 65).run();
 * double[][] u = result.field("u");
 * }</pre>
 *
 * <p>Bad input is an {@link InputException}, from whichever method first needs to understand it.
 */
public final class Problem {
    private final Settings settings;

    private Problem(Settings settings) {
        this.settings = settings;
    }

    /**
     * Reads a problem as the command line does.
     *
     * @param problem the name of a problem file or of a built-in example, or equations separated by semicolons
     * @return the problem
     */
    public static Problem of(String problem) {
        return new Problem(Settings.of(problem));
    }

    /**
     * Sets a key, as {@code --set} does.
     *
     * @param key a dotted key, such as {@code initial.u}
     * @param value a formula, a word, or any TOML value
     * @return a problem with that key set
     */
    public Problem with(String key, String value) {
        Settings changed = settings.copy();
        changed.set(key, value);
        return new Problem(changed);
    }

    /**
     * Sets a key to a number.
     *
     * @param key a dotted key, such as {@code domain.elements}
     * @param value the number
     * @return a problem with that key set
     */
    public Problem with(String key, double value) {
        return with(key, Numbers.exact(value).replaceFirst("\\.0$", ""));
    }

    /**
     * Derives the closure, for which the equation alone is enough. Unless {@code closure.coupling} names another, it is the
     * paper's; if a run would take another, one line on standard error says so.
     *
     * @return the closure, with the parameters as symbols
     */
    public Closure derive() {
        List<String> warnings = new ArrayList<>();
        Messages messages = messages(warnings);
        Consumer<String> remarks = remark -> System.err.println(Advice.reworded(remark));
        return Advice.around(() -> {
            ProblemReader reader = new ProblemReader(settings, DefaultCoupling.PAPER, messages::warn, messages::warn);
            if (!reader.isLine()) {
                return new Closure(RectangleDerivation.of(reader, messages, remarks), warnings);
            }
            reader.otherCouplingOfRun().map(Wording::runWouldTake).ifPresent(remarks);
            return new Closure(ClosureChoice.choose(reader.model(), reader.conditions(), messages), warnings);
        });
    }

    /**
     * Integrates the closure beside a reference and a classical scheme, and writes their frames and a summary.
     *
     * @param folder where the files go; it must not hold the results of a different problem
     * @return the result, also when the solution blew up
     * @throws java.io.UncheckedIOException if the files cannot be written
     */
    public Result run(Path folder) {
        List<String> warnings = new ArrayList<>();
        Messages messages = messages(warnings);
        return Advice.around(() -> {
            RunTask task = new RunTask(job(messages), FrameWriter.Format.CSV, false);
            RunTask.Done done = task.run(new Destination(Optional.of(folder), ResultFolder.Mode.FRESH), messages);
            return new Result(done, new RunFrames(task, folder), warnings);
        });
    }

    /**
     * Runs as {@link #run(Path)} does, but keeps the frames in memory and leaves no file. While it runs, it uses a folder
     * under {@code java.io.tmpdir}, which it deletes before it returns or throws.
     *
     * @return the result, also when the solution blew up; it cannot {@linkplain Result#plot() plot}
     * @throws java.io.UncheckedIOException if the temporary files cannot be written
     */
    public Result run() {
        try (ScratchFolder scratch = new ScratchFolder()) {
            return run(scratch.path()).withoutFolder();
        }
    }

    /**
     * Compiles the closure that a run would take, for an integrator of your own. If {@code domain.elements} is left open,
     * the grid is searched for as in a run. The coupling and the grid are chosen for times up to {@code time.end}.
     *
     * @return the closure as ordinary differential equations, with the parameters' values bound
     * @throws InputException also if an equation is a constraint, for which there are no such equations
     */
    public CompiledClosure compile() {
        List<String> warnings = new ArrayList<>();
        Messages messages = messages(warnings);
        return Advice.around(() -> new CompiledClosure(job(messages).compile(messages), warnings));
    }

    /** The notes on how data files were read go with the warnings. */
    private Job job(Messages messages) {
        return Job.read(settings, messages::warn, messages::warn);
    }

    private static Messages messages(List<String> warnings) {
        return Messages.of(Progress.NONE, warning -> warnings.add(Advice.reworded(warning)));
    }
}
