package org.qanvas.trace.textbook;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Role;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.RegionRules;
import org.qanvas.network.RouteStop;
import org.qanvas.network.StationRules;
import org.qanvas.network.Workload;
import org.qanvas.trace.Symbol;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells a model's inputs, each with its symbol, its unit and the user's names. */
public final class ModelInputs {
    /** A longer list of speeds is cut short with dots. */
    private static final int MOST_SPEEDS = 12;

    private final Trace trace;
    private final Network network;
    private final Notation notation;

    ModelInputs(Trace trace, Network network, Notation notation) {
        this.trace = trace;
        this.network = network;
        this.notation = notation;
    }

    /** The inputs as product form needs them, in which a closed chain has only its demands. */
    public static void withDemands(Trace trace, Network network) {
        Notation notation = network.isClosed() ? Notation.unnumbered(network) : Notation.numbered(network);
        new ModelInputs(trace, network, notation).tell(true);
    }

    /** The inputs with each chain's service times and routes. */
    public static void withRoutes(Trace trace, Network network) {
        new ModelInputs(trace, network, Notation.numbered(network)).tell(false);
    }

    private void tell(boolean asDemands) {
        IntStream.range(0, network.chains().size()).forEach(this::tellChain);
        for (int k : Notation.visited(network)) {
            for (int r = 0; r < network.chains().size(); r++) {
                Workload chain = network.chains().get(r);
                if (chain.demand(k) > 0 && asDemands && !chain.open()) {
                    tellDemand(new RouteStop(r, k));
                } else if (chain.demand(k) > 0) {
                    tellVisit(new RouteStop(r, k));
                }
            }
            tellStation(k);
        }
        network.rules().regions().forEach(this::tellRegion);
        IntStream.range(0, network.chains().size())
                .filter(r -> !asDemands || network.chains().get(r).open())
                .forEach(this::tellRoutes);
    }

    void tellChain(int r) {
        Workload chain = network.chains().get(r);
        ChainRules rules = network.rules().chains().get(r);
        boolean ranked = network.rules().stations().stream().anyMatch(station -> station.priority() != null);
        String name = chain.name() + (ranked ? ", of priority " + rules.priority() : "");
        if (!chain.open()) {
            trace.input(Notation.number(notation.ofChain("N", r), "Population of " + name, chain.population()));
            return;
        }
        trace.input(notation.rate(notation.ofChain("\\lambda", r), "Arrival rate of " + name, chain.arrivalRate()));
        if (!rules.arrivals().isExponential()) {
            ShapeKind kind =
                    network.model().chains().get(r).details().arrivals().kind();
            trace.input(Notation.number(
                    notation.ofChain("\\text{scv}", r),
                    variability("times between arrivals of " + chain.name(), kind),
                    rules.arrivals().scv()));
        }
    }

    private void tellDemand(RouteStop stop) {
        Workload chain = network.chains().get(stop.chain());
        int k = stop.station();
        boolean delay = network.rates().get(k).isDelay();
        String each = (Numbers.brief(chain.service()[k]) + " " + network.model().timeUnit()).strip();
        String visits = Numbers.tidy(chain.visits()[k]) == 1
                ? "one visit a cycle"
                : Numbers.brief(chain.visits()[k]) + " visits a cycle × " + each;
        trace.input(notation.time(
                notation.ofVisit(delay ? "Z" : "D", stop),
                (delay ? "Time at the delay " : "Demand at ") + notation.name(stop) + ": " + visits,
                chain.demand(k)));
    }

    void tellVisit(RouteStop stop) {
        Workload chain = network.chains().get(stop.chain());
        ChainRules rules = network.rules().chains().get(stop.chain());
        int k = stop.station();
        String place = notation.name(stop);
        trace.input(notation.time(notation.ofVisit("S", stop), timeAt(k) + place, chain.service()[k]));
        if (chain.next().isEmpty() && chain.visits()[k] != 1) {
            trace.input(Notation.number(
                    notation.ofVisit("V", stop),
                    "Visits to " + place + (chain.open() ? " per arrival" : " per cycle"),
                    chain.visits()[k]));
        }
        if (!rules.shape(k).isExponential()) {
            ShapeKind kind = network.model()
                    .chains()
                    .get(stop.chain())
                    .details()
                    .shapes()
                    .getOrDefault(network.stationName(k), TimeShape.EXPONENTIAL)
                    .kind();
            trace.input(Notation.number(
                    notation.ofVisit("\\text{scv}", stop),
                    variability("service times at " + place, kind),
                    rules.shape(k).scv()));
        }
        Double patience = rules.patience().get(k);
        if (patience != null) {
            trace.input(
                    notation.time(notation.ofVisit("T", stop), "Mean patience of a waiting job at " + place, patience));
        }
    }

    /** What the mean time at a station is called, up to the station's name. */
    String timeAt(int station) {
        if (network.model().stations().get(station).role() instanceof Role.ComponentGroup) {
            return "Mean time to failure in ";
        }
        return network.rates().get(station).isDelay() ? "Mean time at the delay " : "Mean service time at ";
    }

    private static String variability(String times, ShapeKind kind) {
        return "Variance over squared mean of the " + kind + " " + times;
    }

    void tellStation(int k) {
        StationRules rules = network.rules().stations().get(k);
        RateCurve rates = network.rates().get(k);
        String name = network.stationName(k);
        if (!rates.isServers()) {
            trace.input(speeds(notation.ofStation("\\alpha", k), name, rates));
        } else if (!rates.isDelay()) {
            String priority = rules.priority() == null ? "" : rules.priority() + " priority, then ";
            trace.input(Notation.number(
                    notation.ofStation("c", k),
                    "Servers at " + name + ": " + priority + inWords(rules.order()),
                    rates.level()));
        }
        if (network.copies(k) > 1) {
            trace.input(Notation.number(
                    notation.ofStation("m", k),
                    "Copies of " + name + ", chosen "
                            + (rules.balance() == null ? "at random" : "by " + rules.balance()),
                    network.copies(k)));
        }
        if (rules.isFinite()) {
            boolean blocks = rules.blocks() || network.isClosed();
            trace.input(Notation.number(
                    notation.ofStation("K", k),
                    "Room at " + name + ", with the jobs in service. When it is full, "
                            + (blocks ? "jobs wait upstream" : "arrivals are lost"),
                    rules.capacity()));
        }
    }

    static Symbol speeds(String letter, String station, RateCurve rates) {
        String speeds = IntStream.rangeClosed(1, Math.min(rates.level(), MOST_SPEEDS))
                .mapToObj(n -> Numbers.brief(rates.at(n)))
                .collect(Collectors.joining(", "));
        return Symbol.of(
                letter + "(n)",
                "Speed of " + station + " with n = 1, 2, … jobs: " + speeds
                        + (rates.level() > MOST_SPEEDS ? ", …" : ", and the same from there on"));
    }

    private static String inWords(StationRules.Order order) {
        return switch (order) {
            case ALL_AT_ONCE -> "all jobs at once";
            case SHARING -> "processor sharing";
            case FIRST_COME -> "first come, first served";
            case LAST_COME_PREEMPTIVE -> "last come, first served, preemptive";
            case LAST_COME -> "last come, first served";
            case RANDOM -> "in random order";
        };
    }

    private void tellRegion(RegionRules region) {
        String stations = region.stations().stream().map(network::stationName).collect(Collectors.joining(", "));
        trace.input(
                Notation.number("K", "Room in the region " + region.name() + " (" + stations + ")", region.capacity()));
    }

    private void tellRoutes(int r) {
        Workload chain = network.chains().get(r);
        if (hasOneWay(chain)) {
            return;
        }
        new TreeMap<>(chain.next().getOrDefault(Move.OUTSIDE, Map.of())).forEach((k, share) -> {
            RouteStop stop = new RouteStop(r, k);
            trace.input(notation.rate(
                    notation.ofVisit("\\gamma", stop),
                    "Arrivals from outside at " + notation.name(stop),
                    share * chain.arrivalRate()));
        });
        for (int k : Notation.visited(network)) {
            RouteStop from = new RouteStop(r, k);
            chain.family().linksFrom(from).forEach((to, share) -> {
                if (!to.isOutside() && chain.visits()[k] > 0) {
                    tellLink(from, to, share);
                }
            });
        }
    }

    /** Whether jobs only pass one station, or go to and fro between two, which needs no saying. */
    private static boolean hasOneWay(Workload chain) {
        double[] visits =
                Arrays.stream(chain.visits()).filter(count -> count > 0).toArray();
        return !chain.family().switches()
                && visits.length == (chain.open() ? 1 : 2)
                && chain.next().values().stream()
                        .flatMap(row -> row.values().stream())
                        .allMatch(share -> share == 1);
    }

    private void tellLink(RouteStop from, RouteStop to, double share) {
        Dispatch rule = network.rules().chains().get(to.chain()).dispatch().get(from.station());
        String way = "from " + network.stationName(from.station()) + " to " + network.stationName(to.station())
                + (network.chains().size() > 1
                        ? " for " + network.chains().get(from.chain()).name()
                        : "")
                + (from.chain() == to.chain()
                        ? ""
                        : ", becoming " + network.chains().get(to.chain()).name());
        trace.input(
                rule == null
                        ? Notation.number(notation.ofLink(from, to), "Probability of going " + way, share)
                        : Symbol.of(notation.ofLink(from, to), "The link " + way + ", chosen by " + rule));
    }
}
