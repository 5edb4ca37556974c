package org.holistic.internal.print;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holistic.internal.closure.coupling.Closure;
import org.holistic.internal.closure.coupling.Coupling;
import org.holistic.internal.closure.coupling.Geometry;
import org.holistic.internal.closure.coupling.SeriesClosure;
import org.holistic.internal.closure.coupling.SeriesCoupling;
import org.holistic.internal.closure.coupling.SeriesDerivation;
import org.holistic.internal.closure.coupling.SmoothClosure;
import org.holistic.internal.closure.coupling.SmoothCoupling;
import org.holistic.internal.closure.manifold.Progress;
import org.holistic.internal.grid.Boundary;
import org.holistic.internal.grid.Spacing;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Accumulator;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Smooth;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Reads what {@link ClosureJson} wrote, as the closure of a problem. */
public final class SavedClosure {
    private static final int LARGEST = 1000;

    private final JsonValue json;
    private final Pde pde;
    private final int order;
    private final Map<Integer, Symbol> names = new HashMap<>();

    private SavedClosure(JsonValue json, Pde pde, int order) {
        this.json = json;
        this.pde = pde;
        this.order = order;
    }

    /** Refuses a file that is no closure, or one of a later release. */
    public static JsonValue checked(JsonValue json) {
        if (json.find("rates").isEmpty()) {
            throw json.error("not a closure; 'holistic derive --format json' writes one");
        }
        return json.ofFormat(ClosureJson.FORMAT);
    }

    /** The closure that a file holds, for the coupling that the file names. */
    public static Closure read(JsonValue json, Pde pde, Geometry geometry, Coupling coupling) {
        if (geometry.boundary() instanceof Boundary.Periodic
                && json.find("walls").filter(walls -> !walls.items().isEmpty()).isPresent()) {
            throw json.error(
                    "this closure is for a domain with walls; give their conditions as domain.left and domain.right");
        }
        return coupling instanceof SmoothCoupling smooth
                ? readSmooth(json, pde, geometry, smooth)
                : readSeries(json, pde, geometry, (SeriesCoupling) coupling);
    }

    /** A run sums the weak form on its own grid, so a file whose stencils say something else must not pass for what ran. */
    private static SmoothClosure readSmooth(JsonValue json, Pde pde, Geometry geometry, SmoothCoupling coupling) {
        SmoothClosure closure = coupling.derive(pde, geometry, Progress.NONE);
        new SavedClosure(json, pde, coupling.order()).check("equation", closure, pde);
        JsonValue own = JsonValue.parse(Json.write(SmoothJson.stencils(closure)), "the closure");
        for (String key : List.of("mass", "rates", "integrals")) {
            if (!json.find(key).map(JsonValue::value).equals(own.find(key).map(JsonValue::value))) {
                throw json.error(
                        "'" + key + "' is not what this equation, as it is typed, gives at order " + coupling.order()
                                + ". A smooth closure runs from the weak form, so its terms cannot be edited; derive it again");
            }
        }
        return closure;
    }

    /** The rates are taken as they stand. The walls' rules are short, and are derived anew from the conditions. */
    private static SeriesClosure readSeries(JsonValue json, Pde pde, Geometry geometry, SeriesCoupling coupling) {
        SavedClosure reader = new SavedClosure(json, pde, coupling.order());
        if (json.find("width_coefficients").isPresent() != (geometry.spacing() == Spacing.UNEQUAL)) {
            throw json.error("this closure is for " + (geometry.spacing() == Spacing.UNEQUAL ? "equal" : "unequal")
                    + " elements, and the problem's are not");
        }
        json.find("width_coefficients")
                .ifPresent(list -> list.items().forEach(name -> {
                    int number = name.get("number").whole(Integer.MAX_VALUE / 4);
                    Polynomial definition = reader.polynomial(name.get("terms"));
                    if (definition.mentions(symbol -> !Symbol.isGeometry(symbol))) {
                        throw name.error("may hold nothing but widths");
                    }
                    reader.names.put(number, new Symbol.Abbreviation(number, definition));
                }));
        SeriesClosure closure = new SeriesDerivation(pde, geometry, coupling)
                .restore(
                        equation -> reader.rate(json.get("rates", equation.name())),
                        equation -> reader.rate(
                                json.find("edge_flux")
                                        .map(fluxes -> fluxes.get(equation.name()))
                                        .orElseThrow(
                                                () -> json.error(
                                                        "this closure is for a periodic domain; derive it again with the boundary conditions"))));
        reader.check("equation", closure, closure.pde());
        reader.check("homogenised", closure, closure.effective());
        return closure;
    }

    private void check(String key, Closure closure, Pde own) {
        json.find(key)
                .map(JsonValue::texts)
                .filter(saved -> !saved.equals(ClosureJson.equations(closure, own)))
                .ifPresent(saved -> {
                    throw json.error("this is the closure of another "
                            + (key.equals("equation") ? "equation, " + String.join("; ", saved) : "medium"));
                });
    }

    private Polynomial rate(JsonValue terms) {
        Polynomial rate = polynomial(terms);
        if (rate.leaves().stream()
                .anyMatch(
                        variable -> variable.symbol() instanceof Symbol.Field && Math.abs(variable.offset()) > order)) {
            throw terms.error("reaches further than a closure of order " + order + " can; set closure.order");
        }
        return rate;
    }

    private Polynomial polynomial(JsonValue terms) {
        Accumulator sum = new Accumulator();
        for (JsonValue term : terms.items()) {
            Polynomial product =
                    number(term.get("re")).plus(number(term.get("im")).times(Polynomial.I));
            for (Symbol symbol : List.of(Symbol.Own.GAMMA, Symbol.Own.THETA, Symbol.Own.H)) {
                product = product.times(Polynomial.of(
                        symbol,
                        term.get(requireNonNull(TermJson.POWERS.get(symbol))).whole(LARGEST)));
            }
            for (Map.Entry<String, JsonValue> parameter :
                    term.get("parameters").members().entrySet()) {
                product = product.times(Polynomial.of(
                        new Symbol.Parameter(parameter.getKey()),
                        parameter.getValue().whole(LARGEST)));
            }
            List<JsonValue> factors = new ArrayList<>(term.get("factors").items());
            term.find("functions").ifPresent(functions -> factors.addAll(functions.items()));
            for (JsonValue factor : factors) {
                product = product.times(
                        Polynomial.of(symbol(factor), factor.get("power").whole(LARGEST))
                                .shifted(factor.get("offset").whole(order + 1)));
            }
            sum.add(product);
        }
        return sum.toPolynomial();
    }

    private static Polynomial number(JsonValue fraction) {
        Matcher parts =
                Pattern.compile("(-?[0-9]{1,50000})(?:/([1-9][0-9]{0,50000}))?").matcher(fraction.text());
        if (!parts.matches()) {
            throw fraction.error("expected a fraction such as \"-1/12\"");
        }
        return Polynomial.of(Rational.of(
                new BigInteger(parts.group(1)), new BigInteger(Objects.requireNonNullElse(parts.group(2), "1"))));
    }

    private Symbol symbol(JsonValue factor) {
        Map<String, JsonValue> keys = factor.members();
        Optional<? extends Symbol> symbol;
        if (keys.containsKey("field")) {
            int timeOrder =
                    factor.find("time_derivative").map(value -> value.whole(1)).orElse(0);
            symbol = pde.state().stream()
                    .filter(quantity ->
                            quantity.name().equals(factor.get("field").text()) && quantity.timeOrder() == timeOrder)
                    .map(quantity -> factor.get("conjugate").isTrue() ? quantity.conjugate() : quantity)
                    .findFirst();
        } else if (keys.containsKey("symbol")) {
            symbol = Stream.of(Symbol.Own.PI, Symbol.Own.T, Symbol.Own.X, Symbol.Own.WIDTH)
                    .filter(own ->
                            own.name().equalsIgnoreCase(factor.get("symbol").text()))
                    .findFirst();
        } else if (keys.containsKey("width_coefficient")) {
            symbol = Optional.ofNullable(
                    names.get(factor.get("width_coefficient").whole(Integer.MAX_VALUE)));
        } else {
            String name = factor.get("function").text();
            Optional<? extends Smooth> function = name.equals("power")
                    ? Optional.of(new Smooth.Power(polynomial(factor.get("exponent"))))
                    : Arrays.stream(Smooth.Elementary.values())
                            .filter(known -> known.spelling().equals(name))
                            .findFirst();
            symbol = function.map(smooth -> new Symbol.Call(smooth, polynomial(factor.get("argument"))));
        }
        return symbol.orElseThrow(() -> factor.error("the problem has no such field or function"));
    }
}
