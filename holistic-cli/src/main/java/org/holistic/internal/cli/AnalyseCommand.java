package org.holistic.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holistic.InputException;
import org.holistic.internal.analysis.Analysis;
import org.holistic.internal.chart.CompositePictures;
import org.holistic.internal.chart.Picture;
import org.holistic.internal.chart.StudyPictures;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.homogenisation.Medium;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.input.DefaultCoupling;
import org.holistic.internal.input.ProblemReader;
import org.holistic.internal.medium.cell.CompositeEquation;
import org.holistic.internal.method.closure.ClosureChoice;
import org.holistic.internal.method.composite.CompositeAnalysis;
import org.holistic.internal.method.composite.CompositeClosure;
import org.holistic.internal.print.Json;
import org.holistic.internal.problem.Model;
import org.holistic.internal.run.store.ResultFolder;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.UniformState;
import org.holistic.internal.symbolic.syntax.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code holistic analyse}. */
@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Print the closure's equivalent PDE, order, dispersion, stability, invariants and spectrum.",
        footer = {"", "Example:", "  holistic analyse 'u_t = u_xx' --order 5 --theta symbolic"})
final class AnalyseCommand implements Runnable {
    private static final int DEFAULT_ELEMENTS = 16;
    private static final String PICTURES = "(dispersion|correctors)\\.png";

    private final Console console;

    @Mixin
    private ProblemArguments arguments = new ProblemArguments();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), latex or json.")
    private Format format = Format.TEXT;

    @Option(
            names = "--gamma",
            paramLabel = "GAMMA",
            description = "The coupling, from 0 to 1, for the spectrum of a series' elements; default 1.")
    private double gamma = 1;

    @Option(names = "--no-plot", description = "Write no picture of the dispersion curves, or of a cell's correctors.")
    private boolean noPlot;

    AnalyseCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (!(gamma >= 0 && gamma <= 1)) {
            throw new InputException("--gamma: must lie between 0 and 1");
        }
        ProblemReader reader = arguments.readForPrinting(console);
        if (!reader.isLine()) {
            analyseComposite(reader);
            return;
        }
        Model model = reader.model();
        Analysis.checkCovers(model.pde());
        Closure closure = ClosureChoice.choose(model, reader.conditions(), console);
        List<String> notes = new ArrayList<>();
        if (!model.geometry().isAllInterior()) {
            notes.add("This is the analysis of the interior, on equal elements.");
            closure = model.withGeometry(model.geometry().interior()).derive(closure.coupling(), console);
        }
        Analysis analysis = Analysis.of(closure, givens(reader, notes));
        console.print(format == Format.JSON ? Json.write(analysis.json()) : analysis.text(format == Format.LATEX));
        analysis.dispersion().filter(dispersion -> !noPlot).ifPresent(dispersion -> {
            Picture picture = StudyPictures.dispersion(dispersion, analysis.closure());
            try (ResultFolder folder = output.open("analyse", reader.settings(), PICTURES, console)) {
                write(picture, folder);
            }
        });
    }

    private void analyseComposite(ProblemReader reader) {
        CompositeEquation composite = reader.model()
                .composite()
                .orElseThrow(() -> new InputException(
                        "in two dimensions analyse takes only a periodic composite, which has a [medium] table"));
        CompositeAnalysis analysis = new CompositeAnalysis(
                new CompositeClosure(composite, reader.coupling(DefaultCoupling.AUTO)), reader.domain());
        analysis.warning().ifPresent(console::warn);
        console.print(
                switch (format) {
                    case JSON -> Json.write(analysis.json());
                    case LATEX -> "\\begin{verbatim}\n" + analysis.text() + "\\end{verbatim}\n";
                    default -> analysis.text();
                });
        if (!noPlot) {
            try (ResultFolder folder = output.open("analyse", reader.settings(), PICTURES, console)) {
                write(CompositePictures.correctors(analysis.medium()), folder);
                write(CompositePictures.dispersion(analysis.curves()), folder);
            }
        }
    }

    private void write(Picture picture, ResultFolder folder) {
        folder.write(picture.fileName(), picture.png());
        console.tell("Plot: " + folder.path().resolve(picture.fileName()));
    }

    private Analysis.Givens givens(ProblemReader reader, List<String> notes) {
        Model model = reader.model();
        if (!model.unboundParameters().isEmpty()) {
            notes.add("For the dispersion curve and the stable step, give values to "
                    + String.join(", ", model.unboundParameters()) + ".");
            return new Analysis.Givens(
                    Optional.empty(),
                    UniformState.ZERO,
                    reader.domain().map(Domain::elements).orElse(DEFAULT_ELEMENTS),
                    gamma,
                    notes);
        }
        Grid grid = reader.domain().map(Domain::x).orElseGet(() -> {
            double width = model.geometry().medium().map(Medium::length).orElse(1.0);
            notes.add("With no domain given, the numbers are those of " + DEFAULT_ELEMENTS + " elements of width "
                    + Numbers.brief(width) + ".");
            return new Grid(0, DEFAULT_ELEMENTS * width, DEFAULT_ELEMENTS);
        });
        UniformState mean = reader.conditions(grid).orElseThrow().states().get(0);
        return new Analysis.Givens(
                Optional.of(new Constants(model.parameters(), grid.spacing())), mean, grid.elements(), gamma, notes);
    }
}
