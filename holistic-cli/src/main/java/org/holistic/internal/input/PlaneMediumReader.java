package org.holistic.internal.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.holistic.InputException;
import org.holistic.internal.closure.homogenisation.Coefficient;
import org.holistic.internal.medium.cell.CellPattern;
import org.holistic.internal.medium.cell.PlaneMedium;
import org.holistic.internal.symbolic.syntax.Formula;
import org.holistic.internal.symbolic.syntax.Numbers;
import org.holistic.internal.symbolic.syntax.Source;

/** Reads the {@code [medium]} table of a problem in two dimensions. */
public final class PlaneMediumReader {
    /** The cell's mesh has at least this many pixels along each side, however few a file has. */
    private static final int LEAST_SIDE = 60;

    private static final int MOST_IN_MESH = 3 * CellPattern.MOST_PIXELS / 2;

    private final Settings settings;
    private final Map<String, Double> parameters;
    private final Consumer<String> notes;

    /** The formula, the picture or the file of each coefficient. */
    private final SortedMap<String, Setting> given = new TreeMap<>();

    public PlaneMediumReader(Settings settings, Map<String, Double> parameters, Consumer<String> notes) {
        this.settings = settings;
        this.parameters = parameters;
        // One picture may serve several coefficients.
        Set<String> told = new HashSet<>();
        this.notes = note -> {
            if (told.add(note)) {
                notes.accept(note);
            }
        };
        settings.table("medium").forEach((key, setting) -> {
            String[] parts = key.split("\\.", 3);
            String name = parts[0];
            String kind = parts.length > 1 ? parts[1] : "";
            if (kind.equals("values")) {
                if (!settings.has("medium." + name + ".image")) {
                    throw setting.error("needs medium." + name + ".image beside it");
                }
            } else if (!key.equals("period")) {
                if (!List.of("", "image", "file").contains(kind) || setting.value() instanceof List<?>) {
                    throw setting.error("in two dimensions a coefficient is a formula in x and y, an image or a file"
                            + " that holds a matrix");
                } else if (given.put(name, setting) != null || parameters.containsKey(name)) {
                    throw setting.error("'" + name + "' is given twice");
                }
            }
        });
    }

    /** The medium, if the problem has one. */
    public Optional<PlaneMedium> read() {
        Optional<Setting> period = settings.get("medium.period");
        if (given.isEmpty()) {
            if (period.isPresent()) {
                throw period.get().error("the medium has no coefficient");
            }
            return Optional.empty();
        }
        Setting setting = period.orElseThrow(
                () -> requireNonNull(given.get(given.firstKey()))
                        .error(
                                "in two dimensions a medium needs medium.period; write any other coefficient into the equation"));
        List<Setting> sides = setting.forEachAxis("one period, or two as [x, y]");
        PlaneMedium medium = new PlaneMedium(
                sides.get(0).positive(parameters), sides.get(1).positive(parameters), new TreeMap<>(), new TreeMap<>());
        given.keySet().forEach(name -> add(List.of(name), medium));
        return Optional.of(medium);
    }

    /** Adds the last of a chain of coefficients, each of which the one before names. */
    private CellPattern add(List<String> chain, PlaneMedium medium) {
        String name = chain.get(chain.size() - 1);
        Setting setting = requireNonNull(given.get(name));
        CellPattern pattern = medium.coefficients().get(name);
        if (pattern != null) {
            return pattern;
        }
        setting.checkNoCircle(chain);
        if (setting.namesFile()) {
            pattern = settings.has("medium." + name + ".image")
                    ? new CellImage(setting, settings.table("medium." + name + ".values"), parameters).read(notes)
                    : CellMatrix.read(setting.file(), name, notes).pattern(medium.width(), medium.height(), notes);
            checkMesh(setting.file(), pattern, medium);
            noteStretch(setting.file(), pattern, medium);
        } else {
            pattern = formula(setting.source(), chain, medium);
        }
        medium.coefficients().put(name, pattern);
        return pattern;
    }

    private CellPattern formula(Source source, List<String> chain, PlaneMedium medium) {
        Set<String> declared = new TreeSet<>(parameters.keySet());
        declared.addAll(given.keySet());
        List<CellPattern> sources = new ArrayList<>();
        Map<String, DoubleBinaryOperator> others = new TreeMap<>();
        for (String other : new TreeSet<>(new Coefficient.Varying(source).names(declared))) {
            if (given.containsKey(other)) {
                CellPattern pattern =
                        add(Stream.concat(chain.stream(), Stream.of(other)).toList(), medium);
                sources.add(pattern);
                others.put(other, (x, y) -> pattern.at(x / medium.width(), y / medium.height()));
            }
        }
        Formula formula = Formula.ofPlane(source, parameters, others);
        medium.formulas().put(chain.get(chain.size() - 1), formula);
        return CellPattern.derived(
                (x, y) -> {
                    Complex value = formula.at(x * medium.width(), y * medium.height(), 0);
                    if (value.getImaginary() != 0) {
                        throw source.error("must be real all over the cell");
                    }
                    return value.getReal();
                },
                sources);
    }

    /** One mesh resolves every coefficient, so a thin matrix costs far more than its own pixels. */
    private static void checkMesh(Path file, CellPattern pattern, PlaneMedium medium) {
        long columns = Math.max(LEAST_SIDE, pattern.columns());
        long rows = Math.max(LEAST_SIDE, pattern.rows());
        for (CellPattern other : medium.coefficients().values()) {
            columns = Math.max(columns, other.columns());
            rows = Math.max(rows, other.rows());
        }
        if (columns * rows > MOST_IN_MESH) {
            throw new InputException(file + ": with its " + pattern.columns() + " by " + pattern.rows()
                    + " pixels the cell needs a mesh of " + columns + " by " + rows + ", past the limit of "
                    + MOST_IN_MESH + " in all; take fewer pixels along the longer side");
        }
    }

    private void noteStretch(Path file, CellPattern pattern, PlaneMedium medium) {
        double aspect = (medium.width() / pattern.columns()) / (medium.height() / pattern.rows());
        if (Math.abs(aspect - 1) > 0.01 && Math.min(pattern.columns(), pattern.rows()) > 1) {
            notes.accept(file + ": to fill the cell, each pixel is " + Numbers.brief(aspect)
                    + " times as wide as it is high. medium.period = [x, y] sets the cell's shape.");
        }
    }
}
