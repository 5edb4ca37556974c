package org.holistic.internal.closure.coupling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holistic.internal.closure.homogenisation.Macroscale;
import org.holistic.internal.closure.manifold.Split;
import org.holistic.internal.closure.wall.WallRules;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.Slip;
import org.holistic.internal.grid.Start;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.Stencil;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.Subgrid;
import org.holistic.internal.scheme.Wall;
import org.holistic.internal.symbolic.pde.Constants;
import org.holistic.internal.symbolic.pde.Equation;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Calculus;
import org.holistic.internal.symbolic.polynomial.Polynomial;
import org.holistic.internal.symbolic.polynomial.Rational;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * A closure as a series: exact, and symbolic in gamma, H and the parameters.
 *
 * @param rules the result for each field, in the order of the PDE's equations
 * @param walls both ends of a bounded domain; none for a periodic one
 * @param inside what the macroscale can rebuild, as polynomials in xi and in a medium's microscale functions. It often
 *     costs more than the rates do, so it is found only when asked for.
 */
public record SeriesClosure(
        Pde pde,
        SeriesCoupling coupling,
        Geometry geometry,
        Macroscale macroscale,
        List<FieldRule> rules,
        List<Wall> walls,
        Supplier<List<Polynomial>> inside)
        implements Closure {
    /**
     * One field's share of a closure.
     *
     * @param rate dU_j/dt, or its second derivative for a wave equation
     * @param edgeFlux the flux from element j + 1 into j, where a wall needs it; otherwise zero
     */
    public record FieldRule(Split split, Polynomial rate, Polynomial edgeFlux) {
        public Equation equation() {
            return split.equation();
        }
    }

    /** The PDE that the elements solve: with a lattice's shifts expanded, and a medium homogenised. */
    public Pde effective() {
        return macroscale.pde().withoutBookkeeping();
    }

    public List<Polynomial> rates() {
        return rules.stream().map(FieldRule::rate).toList();
    }

    /** The rates at full coupling, gamma = 1. */
    public List<Polynomial> coupledRates() {
        return rules.stream().map(rule -> fullyCoupled(rule.rate)).toList();
    }

    public static Polynomial fullyCoupled(Polynomial expression) {
        return Calculus.mapPowers(expression, Symbol.Own.GAMMA, n -> Polynomial.ONE);
    }

    /** A field inside element j. */
    public Polynomial subgrid(FieldRule rule) {
        return inside.get().get(pde.fields().indexOf(rule.equation().field()));
    }

    /** The rates and the fluxes at edges, and the subgrid fields if wanted. */
    public List<Polynomial> formulas(boolean withSubgrid) {
        return rules.stream()
                .flatMap(rule -> Stream.of(rule.rate, rule.edgeFlux, withSubgrid ? subgrid(rule) : Polynomial.ZERO))
                .toList();
    }

    @Override
    public int size() {
        return rules.stream().mapToInt(rule -> rule.rate.size()).sum();
    }

    /** What its walls come from, for trying other orders. */
    public WallRules wallRules() {
        List<WallRules.Flux> fluxes = rules.stream()
                .map(rule -> new WallRules.Flux(
                        rule.split.flux().substitute(Symbol.Own.EPSILON, Polynomial.ONE), fullyCoupled(rule.edgeFlux)))
                .toList();
        return new WallRules(
                effective(),
                macroscale.boundary(),
                coupling.amplitude(),
                geometry.spacing(),
                coupling.order(),
                coupling.wallOrder(geometry.spacing()),
                fluxes);
    }

    public SeriesClosure withWalls(List<Wall> others) {
        return new SeriesClosure(pde, coupling, geometry, macroscale, rules, others, inside);
    }

    /** The closure with a number for a symbolic theta in its rates. */
    public SeriesClosure withTheta(Rational theta) {
        List<FieldRule> fixed = rules.stream()
                .map(rule -> new FieldRule(
                        rule.split, rule.rate.substitute(Symbol.Own.THETA, Polynomial.of(theta)), rule.edgeFlux))
                .toList();
        return new SeriesClosure(pde, coupling, geometry, macroscale, fixed, walls, inside);
    }

    /** The lower of the walls' orders of accuracy. */
    public OptionalInt wallOrder() {
        return walls.stream().mapToInt(Wall::order).min();
    }

    @Override
    public StencilScheme scheme(Start start, Constants constants) {
        return scheme(start.grid(), constants, 1);
    }

    private StencilScheme scheme(Grid grid, Constants constants, int slipOrders) {
        Supplier<Subgrid> subgrid = () -> Subgrid.of(
                List.copyOf(macroscale.rebuilt().keySet()),
                inside.get().stream().map(SeriesClosure::fullyCoupled).toList(),
                macroscale::microscale);
        Map<String, Slip> slips = macroscale.slips(constants, slipOrders);
        return new StencilScheme(
                pde, grid, stencil(constants), coupling.amplitude(), slips, Optional.empty(), Optional.of(subgrid));
    }

    @Override
    public Scheme carefulScheme(Start start, Constants constants) {
        return scheme(start.grid(), constants, 2);
    }

    /** The time derivative of the state at full coupling. */
    public Stencil stencil(Constants constants) {
        List<Wall> byQuantity = walls.stream()
                .map(wall -> wall.corrections().isEmpty()
                        ? wall
                        : wall.withCorrections(pde.state().stream()
                                .map(quantity -> correction(wall, quantity))
                                .toList()))
                .toList();
        return Stencil.ofEvolution(pde, coupledRates(), constants).between(byQuantity);
    }

    /** A wall corrects the rate of a field's highest time derivative alone. */
    private Polynomial correction(Wall wall, Symbol.Field quantity) {
        return pde.equation(quantity.name()).timeOrder() == quantity.timeOrder() + 1
                ? wall.corrections().get(pde.fields().indexOf(quantity.withTimeOrder(0)))
                : Polynomial.ZERO;
    }
}
