package org.qanvas.app.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;
import org.qanvas.network.Workload;
import org.qanvas.util.Numbers;

/**
 * A network that is one queue of the textbooks, and so has a name in Kendall's notation: a station that each open job
 * visits once, or a queue that a closed chain's jobs come to from a delay.
 */
public final class KendallQueue {
    /** Visits that were worked out from links may differ by this much through rounding. */
    private static final double ROUNDING = 1e-12;

    private final Network network;
    private final int station;

    /** The delay of a finite source; absent if jobs come from outside. */
    private final OptionalInt source;

    private KendallQueue(Network network, int station, OptionalInt source) {
        this.network = network;
        this.station = station;
        this.source = source;
    }

    /** Absent for any other network. */
    public static Optional<KendallQueue> of(Network network) {
        if (network.stationCount() > 2 || !isPlain(network)) {
            return Optional.empty();
        }
        if (network.stationCount() == 1) {
            return Optional.of(new KendallQueue(network, 0, OptionalInt.empty()))
                    .filter(any ->
                            network.chains().stream().allMatch(chain -> chain.open() && isOne(chain.visits()[0])));
        }
        int delay = network.rates().get(0).isDelay() ? 0 : 1;
        int queue = 1 - delay;
        Workload chain = network.chains().get(0);
        boolean hasSource = network.chains().size() == 1
                && chain.population() > 0
                && network.rates().get(delay).isDelay()
                && !network.rules().stations().get(delay).isFinite()
                && !network.rates().get(queue).isDelay()
                && chain.reference() == delay
                && isOne(chain.visits()[delay])
                && isOne(chain.visits()[queue]);
        return hasSource ? Optional.of(new KendallQueue(network, queue, OptionalInt.of(delay))) : Optional.empty();
    }

    /** Whether it has nothing that the notation can't tell. */
    private static boolean isPlain(Network network) {
        return !network.chains().isEmpty()
                && !network.hasCopies()
                && !network.rules().hasSwitching()
                && network.rules().regions().isEmpty()
                && network.rates().stream().allMatch(RateCurve::isServers)
                && network.model().stations().stream().noneMatch(Station::isJunction)
                && network.chains().stream()
                        .allMatch(chain -> chain.next().entrySet().stream()
                                .allMatch(links -> links.getValue().getOrDefault(links.getKey(), 0.0) == 0));
    }

    private static boolean isOne(double visits) {
        return Math.abs(visits - 1) <= ROUNDING;
    }

    /** The name of the queue's station. */
    public String station() {
        return network.stationName(station);
    }

    /** Whether a job can find every server busy, and stay. */
    public boolean hasWaiting() {
        return servers() < rules().capacity() && (source.isEmpty() || servers() < network.population());
    }

    /** Whether jobs share the servers where the textbook's would stand in line. */
    public boolean sharesServers() {
        return order().equals(Optional.of(ServiceOrder.SHARING));
    }

    /** Such as M/M/3/10, M/M/9+M, M/M/1//5 or M/D/1-PS. */
    public String notation() {
        String capacity = rules().isFinite() ? "/" + rules().capacity() : "";
        String sources = source.isEmpty() ? "" : (capacity.isEmpty() ? "//" : "/") + network.population();
        return arrivals().letter() + "/" + service().letter() + "/" + (isDelay() ? "∞" : String.valueOf(servers()))
                + capacity
                + sources
                + patience().map(shape -> "+" + shape.letter()).orElse("")
                + order().filter(own -> own != ServiceOrder.FIRST_COME)
                        .map(own -> "-" + own.letters())
                        .orElse("")
                + (priority().isPresent() ? " with priorities" : "");
    }

    /** What the notation says, in plain words. */
    public String sentence() {
        String parts = Stream.of(
                        Optional.of(source.isEmpty() ? arrivalsFromOutside() : arrivalsFromSource()),
                        Optional.of(service().words() + " service times"),
                        Optional.of(isDelay() ? "a server for every job" : Numbers.count(servers(), "server")),
                        Optional.of(room()).filter(any -> rules().isFinite()),
                        patience().map(shape -> "waiting jobs that give up"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        String rule = Stream.concat(
                        priority().map(own -> own + " priorities").stream(),
                        order().map(ServiceOrder::meaning).stream())
                .collect(Collectors.joining(", then "));
        return Character.toUpperCase(parts.charAt(0)) + parts.substring(1) + (rule.isEmpty() ? "" : "; " + rule) + ".";
    }

    private String arrivalsFromOutside() {
        return arrivals().equals(KendallShape.EXPONENTIAL)
                ? "Poisson arrivals"
                : arrivals().words() + " times between arrivals";
    }

    private String arrivalsFromSource() {
        return Numbers.count(network.population(), "job") + " in all, with "
                + arrivals().words() + " times away";
    }

    private String room() {
        return hasWaiting()
                ? "room for " + Numbers.count(rules().capacity(), "job") + " with those in service"
                : "no room to wait";
    }

    /** Poisson streams merge into one, and no others do. */
    private KendallShape arrivals() {
        if (source.isPresent()) {
            return shapeAt(source.getAsInt(), 0);
        }
        List<KendallShape> streams = chains().mapToObj(r -> KendallShape.of(
                        network.model().chains().get(r).details().arrivals(),
                        network.rules().chains().get(r).arrivals()))
                .toList();
        return streams.size() == 1 || streams.stream().allMatch(KendallShape.EXPONENTIAL::equals)
                ? streams.get(0)
                : KendallShape.GENERAL;
    }

    /** Chains that differ in their times make a mixture, which has no letter of its own. */
    private KendallShape service() {
        boolean sameMean = network.chains().stream()
                        .mapToDouble(chain -> chain.service()[station])
                        .distinct()
                        .count()
                == 1;
        boolean sameShape =
                chains().mapToObj(r -> writtenShape(station, r)).distinct().count() == 1;
        return sameMean && sameShape ? shapeAt(station, 0) : KendallShape.GENERAL;
    }

    private KendallShape shapeAt(int place, int chain) {
        return KendallShape.of(
                writtenShape(place, chain), network.rules().chains().get(chain).shape(place));
    }

    private TimeShape writtenShape(int place, int chain) {
        return network.model()
                .chains()
                .get(chain)
                .details()
                .shapes()
                .getOrDefault(network.stationName(place), TimeShape.EXPONENTIAL);
    }

    private Optional<KendallShape> patience() {
        List<Double> means = network.rules().chains().stream()
                .map(chain -> chain.patience().getOrDefault(station, Double.POSITIVE_INFINITY))
                .distinct()
                .toList();
        return hasWaiting() && means.stream().anyMatch(Double::isFinite)
                ? Optional.of(means.size() == 1 ? KendallShape.EXPONENTIAL : KendallShape.GENERAL)
                : Optional.empty();
    }

    /** Absent where nobody waits, since the order then changes nothing. */
    private Optional<ServiceOrder> order() {
        return Optional.of(ServiceOrder.of(network.model().stations().get(station)))
                .filter(own -> hasWaiting() && own != ServiceOrder.NONE);
    }

    private Optional<PriorityRule> priority() {
        boolean ranked = network.rules().chains().stream()
                        .mapToInt(ChainRules::priority)
                        .distinct()
                        .count()
                > 1;
        return Optional.ofNullable(rules().priority()).filter(any -> ranked && hasWaiting());
    }

    private IntStream chains() {
        return IntStream.range(0, network.chains().size());
    }

    private StationRules rules() {
        return network.rules().stations().get(station);
    }

    private int servers() {
        return network.rates().get(station).level();
    }

    private boolean isDelay() {
        return network.rates().get(station).isDelay();
    }
}
