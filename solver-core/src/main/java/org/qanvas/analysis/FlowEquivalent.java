package org.qanvas.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Renames;
import org.qanvas.expression.Expression;
import org.qanvas.method.Run;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.convolution.AllPopulations;
import org.qanvas.util.Limits;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/**
 * Some stations of a one-chain model, replaced by one whose rate with n jobs is their throughput with n jobs (Chandy,
 * Herzog and Woo, 1975). Nothing changes for the other stations.
 *
 * @param exactUpTo the population up to which that holds
 * @param droppedMeasures those that counted jobs at a replaced station
 */
public record FlowEquivalent(Model model, String station, int exactUpTo, List<String> droppedMeasures) {
    private static final int MOST_RATES = 100_000;
    /** Room to raise the population afterwards. */
    private static final int LEAST_RATES = 1_000;

    public static FlowEquivalent of(Model model, List<String> stations, Run run) {
        Network network = Network.of(model).requireProductForm();
        Workload workload = network.chains().get(0);
        Chain chain = model.chains().get(0);
        if (network.chains().size() > 1 || workload.open()) {
            throw new ModelException("A flow equivalent is exact only for a model with one closed chain.");
        }
        String reference = network.stationName(workload.reference());
        if (stations.contains(reference)) {
            throw new ModelException(
                    "'" + reference
                            + "' is the reference station, where cycles are counted, so it must stay. Leave it out, or choose another reference.");
        }
        if (workload.population() > MOST_RATES) {
            throw new ModelException(Limits.exceeded("jobs for a flow equivalent", workload.population(), MOST_RATES));
        }
        if (stations.stream().allMatch(name -> workload.demand(network.stationIndex(name)) == 0)) {
            throw new ModelException("No job spends time at these stations, so there is nothing to replace.");
        }
        String name = Renames.free(model, Element.Type.STATION, "Equivalent");
        Map<String, Double> exits = exits(network, stations);
        double passages = chain.routing().isEmpty()
                ? 1
                : exits.values().stream().mapToDouble(flow -> flow).sum();
        double[] throughputs = throughputs(network, stations, run);
        RateCurve rates = RateCurve.of(Arrays.stream(throughputs)
                .map(throughput -> Numbers.tidy(throughput * passages))
                .toArray());
        Station equivalent = Station.queue(name)
                .withRates(new Rates.Table(IntStream.rangeClosed(1, rates.level())
                        .mapToObj(n -> Quantity.of(rates.at(n)))
                        .toList()))
                .withPosition(centre(model, stations));
        Predicate<String> counts =
                formula -> !Collections.disjoint(Expression.names(formula, Expression.NameKind.STATION), stations);
        Map<String, String> measures = new LinkedHashMap<>(model.measures());
        measures.values().removeIf(counts);
        if (counts.test(model.systemUp())) {
            throw new ModelException(
                    "The 'system is up' condition counts jobs at these stations. Leave those out, or change the condition.");
        }
        Model result = model.withStations(Stream.concat(
                                model.stations().stream().filter(own -> !stations.contains(own.name())),
                                Stream.of(equivalent))
                        .toList())
                .withMeasures(measures)
                .with(chain.withService(Maps.with(outside(chain.service(), stations), name, Quantity.of(1)))
                        .withVisits(outside(chain.visits(), stations))
                        .withReference(reference)
                        .withRouting(
                                chain.routing().isEmpty()
                                        ? Routing.NONE
                                        : routing(
                                                chain.routing(),
                                                stations,
                                                name,
                                                Maps.transform(
                                                        exits, to -> to, flow -> Quantity.of(flow / passages)))));
        return new FlowEquivalent(
                result,
                name,
                throughputs.length,
                model.measures().keySet().stream()
                        .filter(measure -> !measures.containsKey(measure))
                        .toList());
    }

    private static double[] throughputs(Network network, List<String> stations, Run run) {
        Model model = network.model();
        Chain alone = stations.stream()
                .reduce(
                        Chain.closed("alone", 1),
                        (chain, name) ->
                                chain.withService(name, network.chains().get(0).demand(network.stationIndex(name))),
                        (a, b) -> b);
        IntFunction<double[]> upTo = jobs -> {
            Model part = Model.named("")
                    .withParameters(model.parameters())
                    .withStations(stations.stream()
                            .map(name -> model.station(name).orElseThrow().withRole(null))
                            .toList())
                    .with(alone.withPopulation(Quantity.of(jobs)));
            return AllPopulations.throughputs(new Reduction(Network.of(part), run).closed(), run);
        };
        try {
            return upTo.apply(Math.max(LEAST_RATES, network.population()));
        } catch (ModelException ratesEndSooner) {
            return upTo.apply(Math.max(1, network.population()));
        }
    }

    /** The visits that leave the stations for each other one. */
    private static Map<String, Double> exits(Network network, List<String> stations) {
        Workload chain = network.chains().get(0);
        Map<String, Double> exits = new LinkedHashMap<>();
        stations.stream()
                .map(network::stationIndex)
                .forEach(from -> chain.next()
                        .getOrDefault(from, Map.of())
                        .forEach((to, p) ->
                                exits.merge(network.stationName(to), chain.visits()[from] * p, Double::sum)));
        return outside(exits, stations);
    }

    private static Routing routing(Routing old, List<String> stations, String name, Map<String, Quantity> exits) {
        Map<String, Map<String, Quantity>> rows = Maps.transform(
                outside(old.rows(), stations),
                from -> from,
                row -> stations.stream()
                        .map(row::get)
                        .filter(Objects::nonNull)
                        .reduce((a, b) -> a.number().isPresent() && b.number().isPresent()
                                ? Quantity.of(Numbers.tidy(
                                        a.number().getAsDouble() + b.number().getAsDouble()))
                                : new Quantity(Expression.operand(a.text()) + " + " + Expression.operand(b.text())))
                        .map(sum -> Maps.with(outside(row, stations), name, sum))
                        .orElse(row));
        return new Routing(Maps.with(rows, name, exits), Map.of(), List.of());
    }

    private static <V> Map<String, V> outside(Map<String, V> byStation, List<String> stations) {
        Map<String, V> rest = new LinkedHashMap<>(byStation);
        stations.forEach(rest::remove);
        return rest;
    }

    private static @Nullable Position centre(Model model, List<String> stations) {
        List<Position> places = stations.stream()
                .flatMap(name ->
                        Stream.ofNullable(model.station(name).orElseThrow().position()))
                .toList();
        return places.isEmpty()
                ? null
                : new Position(
                        places.stream().mapToDouble(Position::x).average().orElseThrow(),
                        places.stream().mapToDouble(Position::y).average().orElseThrow());
    }
}
