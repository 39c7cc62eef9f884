package org.qanvas.simulation;

import static org.qanvas.simulation.Sample.Scale.POSITIVE;
import static org.qanvas.simulation.Sample.Scale.SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.model.Junction;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;
import org.qanvas.solution.Figure;

/** The figures of one station, and of each chain's visits to it. */
final class StationEstimands {
    /** A run doesn't wait for a station that gets less than this share of the average one's visits. */
    private static final double RARE_SHARE = 0.01;

    /** A wait that is below this share of the time present needs no more digits than one of that size. */
    private static final double SMALL_WAIT = 0.05;

    /** A wait that is below this share of the time present is the rounding of their difference. */
    private static final double ROUNDING = 1e-9;

    private static final ToDoubleFunction<Tallies> DURATION = Tallies::duration;

    private final Stops stops;
    private final Network network;
    private final Request request;
    private final Extent extent;
    private final int station;
    private final String name;
    private final StationRules rules;
    private final RateCurve rates;
    private final List<Stop> visits;
    /** The time of about one visit, or 0 if no job ever comes. */
    private final double oneVisit;

    private final boolean mayWait;

    StationEstimands(Stops stops, Request request, Extent extent, int station) {
        this.stops = stops;
        this.request = request;
        this.extent = extent;
        this.station = station;
        network = stops.network();
        name = network.stationName(station);
        rules = network.rules().stations().get(station);
        rates = network.rates().get(station);
        visits = stops.at(station);
        int mostJobs = extent.mostJobs(station);
        oneVisit = mostJobs == 0 ? 0 : extent.longestTime(station);
        mayWait = Math.min(mostJobs, rules.capacity()) > rates.level();
    }

    List<Estimand> all() {
        Function<String, Figure> figure = field -> Figure.ofStation(name, field);
        List<Estimand> all = new ArrayList<>();
        all.add(Estimand.ratio(figure.apply(Figure.QUEUE_LENGTH), this::area, DURATION, POSITIVE, oneVisit));
        all.add(Estimand.ratio(
                figure.apply(Figure.THROUGHPUT),
                sum(visits, visit -> visit.served),
                DURATION,
                POSITIVE,
                extent.mostJobs(station) > 0 ? 1 : 0));
        all.add(utilization(figure, this::busy, oneVisit));
        all.addAll(waiting(figure, visits, tallies -> tallies.stations[station].beyond));
        all.addAll(losses(figure, visits));
        all.addAll(serviceLevels());
        visits.forEach(visit -> all.addAll(ofVisit(visit)));
        // Tasks at a junction are waited for through the response times that they are part of.
        return all.stream()
                .map(estimand -> rules.junction() == null ? estimand.awaitedIf(this::isCommon) : estimand.notAwaited())
                .toList();
    }

    private boolean isCommon(Sample sample) {
        return sample.total(sum(visits, visit -> visit.served)) * network.stationCount()
                >= RARE_SHARE * sample.total(tallies -> tallies.services);
    }

    private List<Estimand> ofVisit(Stop stop) {
        Function<String, Figure> figure =
                field -> Figure.ofVisit(name, network.chains().get(stop.chain).name(), field);
        List<Stop> own = List.of(stop);
        boolean comes = extent.visits(station, stop.chain);
        double time = comes ? network.chains().get(stop.chain).service()[station] : 0;
        ToDoubleFunction<Tallies> area = sum(own, visit -> visit.area);
        ToDoubleFunction<Tallies> admitted =
                sum(own, visit -> stop.kind == Stop.Kind.ROUTER ? visit.served : visit.admitted);
        List<Estimand> minor = new ArrayList<>();
        minor.add(Estimand.ratio(
                figure.apply(Figure.RESIDENCE_TIME), area, ChainEstimands.passages(stops, stop.chain), POSITIVE, time));
        minor.add(utilization(figure, tallies -> busy(tallies, stop), time));
        minor.addAll(waiting(figure, own, tallies -> beyond(tallies, stop)));
        minor.addAll(losses(figure, own));
        return Stream.concat(
                        Stream.of(
                                Estimand.ratio(figure.apply(Figure.QUEUE_LENGTH), area, DURATION, POSITIVE, time)
                                        .partOf(this::area, DURATION),
                                Estimand.ratio(
                                                figure.apply(Figure.THROUGHPUT),
                                                sum(own, visit -> visit.served),
                                                DURATION,
                                                POSITIVE,
                                                comes ? 1 : 0)
                                        .partOf(sum(visits, visit -> visit.served), DURATION),
                                Estimand.ratio(figure.apply(Figure.RESPONSE_TIME), area, admitted, POSITIVE, 0)
                                        .partOf(this::area, admitted)),
                        minor.stream().map(Estimand::notAwaited))
                .toList();
    }

    private double area(Tallies tallies) {
        return tallies.stations[station].area;
    }

    /** At a delay it is the mean number of jobs, with servers their busy share, and with rates P(not empty). */
    private Estimand utilization(Function<String, Figure> figure, ToDoubleFunction<Tallies> busy, double oneEvent) {
        double servers = (double) network.copies(station) * (hasServers() ? rates.level() : 1);
        return Estimand.ratio(
                figure.apply(Figure.UTILIZATION),
                busy,
                tallies -> servers * tallies.duration(),
                rates.isDelay() ? POSITIVE : SHARE,
                oneEvent);
    }

    private boolean hasServers() {
        return rates.isQueueWithServers();
    }

    private double busy(Tallies tallies) {
        return rules.junction() == null ? tallies.stations[station].busy : 0;
    }

    /** A queue with rates has no servers to count, so its chains share its busy time as they do its work. */
    private double busy(Tallies tallies, Stop stop) {
        double all = sum(visits, VisitTally::busy).applyAsDouble(tallies);
        return all > 0 ? busy(tallies) * tallies.visits[stop.index].busy() / all : 0;
    }

    private double beyond(Tallies tallies, Stop stop) {
        VisitTally visit = tallies.visits[stop.index];
        double waiting = visit.area - visit.busy();
        return waiting > ROUNDING * visit.area ? Math.min(waiting, tallies.stations[station].beyond) : 0;
    }

    private List<Estimand> waiting(Function<String, Figure> figure, List<Stop> of, ToDoubleFunction<Tallies> beyond) {
        if (!hasServers()) {
            return List.of();
        }
        ToDoubleFunction<Tallies> admitted = sum(of, visit -> visit.admitted);
        ToDoubleFunction<Tallies> whole = tallies -> area(tallies) * SMALL_WAIT / Estimand.SMALL_SHARE;
        double oneWait = mayWait && of.stream().anyMatch(stop -> extent.visits(station, stop.chain)) ? oneVisit : 0;
        return List.of(
                Estimand.ratio(figure.apply(Figure.WAITING_JOBS), beyond, DURATION, POSITIVE, oneWait)
                        .partOf(whole, DURATION),
                Estimand.ratio(figure.apply(Figure.WAITING_TIME), beyond, admitted, POSITIVE, oneWait)
                        .partOf(whole, admitted),
                Estimand.ratio(
                                figure.apply(Figure.WAIT_PROBABILITY),
                                sum(of, visit -> visit.foundBusy),
                                admitted,
                                SHARE,
                                mayWait ? 1 : 0)
                        .partOfOne());
    }

    private List<Estimand> losses(Function<String, Figure> figure, List<Stop> of) {
        ToDoubleFunction<Tallies> offered =
                sum(of, visit -> visit.dropped + (rules.junction() == Junction.ROUTER ? visit.served : visit.admitted));
        ToDoubleFunction<Tallies> dropped = sum(of, visit -> visit.dropped);
        int oneDrop = of.stream().anyMatch(stop -> mayDrop(network, stop)) ? 1 : 0;
        int oneAbandonment = mayWait
                        && of.stream()
                                .anyMatch(stop -> network.rules()
                                        .chains()
                                        .get(stop.chain)
                                        .patience()
                                        .containsKey(station))
                ? 1
                : 0;
        return List.of(
                Estimand.ratio(figure.apply(Figure.DROP_RATE), dropped, DURATION, POSITIVE, oneDrop)
                        .partOf(offered, DURATION),
                Estimand.ratio(figure.apply(Figure.DROP_PROBABILITY), dropped, offered, SHARE, oneDrop)
                        .partOfOne(),
                Estimand.ratio(
                                figure.apply(Figure.ABANDON_RATE),
                                sum(of, visit -> visit.abandoned),
                                DURATION,
                                POSITIVE,
                                oneAbandonment)
                        .partOf(offered, DURATION));
    }

    /** A station that blocks still drops the arrivals from outside. */
    static boolean mayDrop(Network network, Stop visit) {
        StationRules rules = network.rules().stations().get(visit.station);
        return rules.isFinite() && network.chains().get(visit.chain).open() && (!rules.blocks() || visit.isEntrance());
    }

    private List<Estimand> serviceLevels() {
        return IntStream.range(0, hasServers() ? request.serviceLevels().size() : 0)
                .mapToObj(level -> Estimand.ratio(
                                Figure.serviceLevel(
                                        name, request.serviceLevels().get(level)),
                                sum(visits, visit -> visit.prompt[level]),
                                sum(visits, visit -> visit.served + visit.abandoned),
                                SHARE,
                                mayWait ? 1 : 0)
                        .partOfOne())
                .toList();
    }

    private static ToDoubleFunction<Tallies> sum(List<Stop> of, ToDoubleFunction<VisitTally> part) {
        return tallies -> {
            double sum = 0;
            for (Stop stop : of) {
                sum += part.applyAsDouble(tallies.visits[stop.index]);
            }
            return sum;
        };
    }
}
