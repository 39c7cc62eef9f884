package org.qanvas.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Renames;
import org.qanvas.expression.Expression;
import org.qanvas.method.Run;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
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
    /** So many rates are tabulated even for fewer jobs, so that the population can be raised afterwards. */
    private static final int LEAST_RATES = 1_000;

    private static final ProductFormStudy STUDY =
            new ProductFormStudy("an exact flow equivalent", "Keep the stations as they are.");

    public static FlowEquivalent of(Model model, List<String> stations, Run run) {
        Network network = STUDY.require(Network.of(model));
        requireReplaceable(network, stations);
        Chain chain = model.chains().get(0);
        String name = Renames.free(model, Element.Type.STATION, "Equivalent");
        Map<String, Double> exits = exits(network, stations);
        // The equivalent is visited once for each passage through the stations, and serves passages where they served
        // cycles.
        double passages = chain.routing().isEmpty()
                ? 1
                : exits.values().stream().mapToDouble(flow -> flow).sum();
        double[] throughputs = throughputs(network, stations, run);
        Station equivalent =
                Station.queue(name).withRates(rates(throughputs, passages)).withPosition(centre(model, stations));
        Map<String, Quantity> exitShares = Maps.transform(exits, to -> to, flow -> Quantity.of(flow / passages));
        Chain rerouted = chain.withService(Maps.with(without(chain.service(), stations), name, Quantity.of(1)))
                .withVisits(without(chain.visits(), stations))
                .withDetails(without(chain.details(), stations))
                .withReference(network.stationName(network.chains().get(0).reference()))
                .withRouting(
                        chain.routing().isEmpty()
                                ? Routing.NONE
                                : routing(chain.routing(), stations, name, exitShares));
        Stream<Station> kept = model.stations().stream().filter(station -> !stations.contains(station.name()));
        List<String> dropped = model.measures().entrySet().stream()
                .filter(measure -> countsJobsAt(stations, measure.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Model result = model.withStations(
                        Stream.concat(kept, Stream.of(equivalent)).toList())
                .withMeasures(without(model.measures(), dropped))
                .with(rerouted);
        return new FlowEquivalent(result, name, throughputs.length, dropped);
    }

    private static void requireReplaceable(Network network, List<String> stations) {
        Workload chain = network.chains().get(0);
        if (network.chains().size() > 1 || chain.open()) {
            throw fault(Cause.UNSUPPORTED, "A flow equivalent is exact only for a model with one closed chain.");
        }
        String reference = network.stationName(chain.reference());
        if (stations.contains(reference)) {
            throw fault(
                    Cause.CONFLICT,
                    "'" + reference
                            + "' is the reference station, where cycles are counted, so it must stay. Leave it out, or choose another reference.",
                    Element.station(reference));
        }
        if (chain.population() > MOST_RATES) {
            throw fault(
                    Cause.TOO_LARGE,
                    Limits.exceeded("jobs for a flow equivalent", chain.population(), MOST_RATES),
                    Element.chain(chain.name()));
        }
        if (stations.stream().allMatch(name -> chain.demand(network.stationIndex(name)) == 0)) {
            throw fault(Cause.UNSUPPORTED, "No job spends time at these stations, so there is nothing to replace.");
        }
        requireUncounted(network.model(), stations);
    }

    private static void requireUncounted(Model model, List<String> stations) {
        for (CapacityRegion region : model.details().regions()) {
            if (!Collections.disjoint(region.stations(), stations)) {
                throw fault(
                        Cause.CONFLICT,
                        "The region '" + region.name()
                                + "' counts jobs at these stations. Leave those out, or delete the region.");
            }
        }
        if (countsJobsAt(stations, model.systemUp())) {
            throw fault(
                    Cause.CONFLICT,
                    "The 'system is up' condition counts jobs at these stations. Leave those out, or change the condition.");
        }
    }

    private static ModelException fault(Cause cause, String message, Element... related) {
        return new ModelException(List.of(Problem.of(cause, Element.MODEL, message, related)));
    }

    private static boolean countsJobsAt(List<String> stations, String formula) {
        return !Collections.disjoint(Expression.names(formula, Expression.NameKind.STATION), stations);
    }

    /** The table ends where the rates level off. */
    private static Rates rates(double[] throughputs, double passages) {
        RateCurve curve = RateCurve.of(Arrays.stream(throughputs)
                .map(throughput -> Numbers.tidy(throughput * passages))
                .toArray());
        return new Rates.Table(IntStream.rangeClosed(1, curve.level())
                .mapToObj(n -> Quantity.of(curve.at(n)))
                .toList());
    }

    /** The throughput of the stations on their own, with 1, 2, … jobs. */
    private static double[] throughputs(Network network, List<String> stations, Run run) {
        Model model = network.model();
        Map<String, Quantity> demands = new LinkedHashMap<>();
        stations.forEach(
                name -> demands.put(name, Quantity.of(network.chains().get(0).demand(network.stationIndex(name)))));
        // A shape that does no harm with one job can take the product form away with more.
        Map<String, TimeShape> shapes =
                new LinkedHashMap<>(model.chains().get(0).details().shapes());
        shapes.keySet().retainAll(stations);
        Chain alone = Chain.closed("alone", 1).withService(demands).withDetails(ChainDetails.NONE.withShapes(shapes));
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
        return without(exits, stations);
    }

    private static Routing routing(Routing old, List<String> stations, String name, Map<String, Quantity> exits) {
        Map<String, Map<String, Quantity>> rows =
                Maps.transform(without(old.rows(), stations), from -> from, row -> redirected(row, stations, name));
        return new Routing(Maps.with(rows, name, exits), Map.of(), List.of());
    }

    /** A row of the routing in which one link to the equivalent takes the place of those to the stations. */
    private static Map<String, Quantity> redirected(
            Map<String, Quantity> row, List<String> stations, String equivalent) {
        return stations.stream()
                .map(row::get)
                .filter(Objects::nonNull)
                .reduce(FlowEquivalent::sum)
                .map(probability -> Maps.with(without(row, stations), equivalent, probability))
                .orElse(row);
    }

    private static Quantity sum(Quantity first, Quantity second) {
        return first.number().isPresent() && second.number().isPresent()
                ? Quantity.of(Numbers.tidy(
                        first.number().getAsDouble() + second.number().getAsDouble()))
                : new Quantity(Expression.operand(first.text()) + " + " + Expression.operand(second.text()));
    }

    private static ChainDetails without(ChainDetails details, List<String> stations) {
        return details.withShapes(without(details.shapes(), stations))
                .withDispatch(without(details.dispatch(), stations));
    }

    private static <V> Map<String, V> without(Map<String, V> byName, List<String> names) {
        Map<String, V> rest = new LinkedHashMap<>(byName);
        names.forEach(rest::remove);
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
