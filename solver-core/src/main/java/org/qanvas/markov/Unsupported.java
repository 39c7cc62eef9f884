package org.qanvas.markov;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.PriorityRule;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.solution.SolverRefusal;

/** What keeps a network from having a Markov chain of a kind that can be listed, whatever its size. */
final class Unsupported {
    private Unsupported() {}

    static Optional<SolverRefusal> in(Stops stops) {
        Network network = stops.network();
        return Stream.concat(
                        IntStream.range(0, network.chains().size()).mapToObj(chain -> ofArrivals(network, chain)),
                        stops.all().stream().map(stop -> of(stops, stop)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<SolverRefusal> ofArrivals(Network network, int chain) {
        String name = network.chains().get(chain).name();
        return network.chains().get(chain).arrivalRate() > 0
                        && network.rules()
                                .chains()
                                .get(chain)
                                .arrivals()
                                .phases()
                                .isEmpty()
                ? refusal(Element.chain(name), notPhaseType("between the arrivals of '" + name + "'"))
                : Optional.empty();
    }

    private static Optional<SolverRefusal> of(Stops stops, Stop stop) {
        Network network = stops.network();
        if (stop.kind == Stop.Kind.FORK || stop.kind == Stop.Kind.JOIN) {
            return at(network, stop, "it takes no forks and joins, such as '%s'");
        }
        if (!Times.isUsed(network, stop) || network.chains().get(stop.chain).service()[stop.station] == 0) {
            return Optional.empty();
        }
        TimeDistribution shape = network.rules().chains().get(stop.chain).shape(stop.station);
        StationRules rules = network.rules().stations().get(stop.station);
        if (shape.phases().isEmpty()) {
            return at(network, stop, notPhaseType("at '%s'"));
        }
        if (shape.isBursty() && !rules.order().isSymmetric() && !servesOneAtATime(stops, stop.station)) {
            return at(
                    network,
                    stop,
                    "it takes bursty service only at a single server that doesn't preempt, which '%s' is not");
        }
        return stops.preemptsLatest(stop.station) && rules.order() != StationRules.Order.FIRST_COME
                ? at(
                        network,
                        stop,
                        "it takes preemption at several servers only under first come, first served, which '%s' is not")
                : Optional.empty();
    }

    /** Otherwise a service would begin in the phase in which another, still under way, is going to end. */
    private static boolean servesOneAtATime(Stops stops, int station) {
        Network network = stops.network();
        RateCurve rates = network.rates().get(station);
        return network.copies(station) == 1
                && (rates.isFixed() || !rates.isServers())
                && (stops.ranks(station) == 1
                        || network.rules().stations().get(station).priority() != PriorityRule.PREEMPTIVE);
    }

    private static String notPhaseType(String where) {
        return "it takes exponential, Erlang, hyperexponential and Markovian times, and those " + where
                + " have another shape";
    }

    private static Optional<SolverRefusal> at(Network network, Stop stop, String clause) {
        String name = network.stationName(stop.station);
        return refusal(Element.station(name), clause.replace("%s", name));
    }

    private static Optional<SolverRefusal> refusal(Element element, String clause) {
        return Optional.of(new SolverRefusal(Cause.UNSUPPORTED, element, clause));
    }
}
