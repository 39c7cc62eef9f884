package org.qanvas.singlequeue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;

/** Derives every figure of a network from the closed form of its queue. A mean over no jobs is left out. */
final class QueueFigures {
    private final Network network;
    private final ClosedForm form;
    private final LoneQueue queue;
    private final Map<Figure, Double> figures = new LinkedHashMap<>();

    /**
     * What some jobs amount to at a place, over all its copies.
     *
     * @param served the jobs that it admits per unit of time, all of which it serves
     * @param busy the mean number of servers that they take up
     */
    private record Flow(double served, double lost, double busy, double waiting) {
        static final Flow NONE = new Flow(0, 0, 0, 0);

        Flow plus(Flow other) {
            return new Flow(served + other.served, lost + other.lost, busy + other.busy, waiting + other.waiting);
        }

        double jobs() {
            return busy + waiting;
        }
    }

    private QueueFigures(Network network, ClosedForm form) {
        this.network = network;
        this.form = form;
        queue = form.queue();
    }

    static Map<Figure, Double> of(Network network, ClosedForm form) {
        return new QueueFigures(network, form).all();
    }

    private Map<Figure, Double> all() {
        List<Flow> byChain =
                new ArrayList<>(Collections.nCopies(network.chains().size(), Flow.NONE));
        queue.classes().forEach(own -> byChain.set(own.chain(), atQueue(own)));
        IntStream.range(0, network.stationCount()).forEach(station -> addStation(station, byChain));
        IntStream.range(0, byChain.size())
                .forEach(chain -> addChain(network.chains().get(chain), byChain.get(chain)));
        // A region that any job came to could be full, so these have none.
        network.rules()
                .regions()
                .forEach(region -> Stream.of(
                                Figure.QUEUE_LENGTH, Figure.THROUGHPUT, Figure.WAITING_JOBS, Figure.DROP_RATE)
                        .forEach(field -> figures.put(Figure.ofRegion(region.name(), field), 0.0)));
        Flow all = byChain.stream().reduce(Flow.NONE, Flow::plus);
        figures.put(Figure.ofSystem(Figure.JOBS), all.jobs());
        addPassage(Figure::ofSystem, all);
        return figures;
    }

    private Flow atQueue(JobClass own) {
        double served = own.totalRate() * form.admittedShare();
        return new Flow(
                served, own.totalRate() * form.lostShare(), served * own.service(), served * form.waitingTime(own));
    }

    private void addStation(int station, List<Flow> byChain) {
        String name = network.stationName(station);
        Flow all = Flow.NONE;
        for (int chain = 0; chain < byChain.size(); chain++) {
            Workload workload = network.chains().get(chain);
            if (workload.listed()[station]) {
                Flow own = station == queue.station() ? byChain.get(chain) : new Flow(passing(chain, station), 0, 0, 0);
                Function<String, Figure> figure = field -> Figure.ofVisit(name, workload.name(), field);
                addPlace(figure, station, own);
                addRatio(figure.apply(Figure.RESPONSE_TIME), own.jobs(), own.served());
                addRatio(
                        figure.apply(Figure.RESIDENCE_TIME),
                        own.jobs(),
                        byChain.get(chain).served());
                all = all.plus(own);
            }
        }
        addPlace(field -> Figure.ofStation(name, field), station, all);
    }

    /** The flow through a router. One after the queue sees only the jobs that were admitted. */
    private double passing(int chain, int station) {
        boolean isAfter = queue.classOf(chain)
                .filter(own -> own.after().contains(station))
                .isPresent();
        return network.chains().get(chain).openFlow(station) * (isAfter ? form.admittedShare() : 1);
    }

    private void addPlace(Function<String, Figure> figure, int station, Flow flow) {
        figures.put(figure.apply(Figure.QUEUE_LENGTH), flow.jobs());
        figures.put(figure.apply(Figure.THROUGHPUT), flow.served());
        figures.put(figure.apply(Figure.UTILIZATION), flow.busy() / queue.servers() / queue.copies());
        RateCurve rates = network.rates().get(station);
        if (rates.isServers() && !rates.isDelay()) {
            figures.put(figure.apply(Figure.WAITING_JOBS), flow.waiting());
            addRatio(figure.apply(Figure.WAITING_TIME), flow.waiting(), flow.served());
            if (flow.served() > 0) {
                figures.put(figure.apply(Figure.WAIT_PROBABILITY), form.waitProbability());
            }
        }
        figures.put(figure.apply(Figure.DROP_RATE), flow.lost());
        addLosses(figure, flow);
    }

    private void addChain(Workload chain, Flow flow) {
        Function<String, Figure> figure = field -> Figure.ofChain(chain.name(), field);
        addPassage(figure, flow);
        if (chain.open()) {
            addLosses(figure, flow);
        }
    }

    private void addPassage(Function<String, Figure> figure, Flow flow) {
        figures.put(figure.apply(Figure.THROUGHPUT), flow.served());
        addRatio(figure.apply(Figure.RESPONSE_TIME), flow.jobs(), flow.served());
        figures.put(figure.apply(Figure.DROP_RATE), flow.lost());
    }

    private void addLosses(Function<String, Figure> figure, Flow flow) {
        addRatio(figure.apply(Figure.DROP_PROBABILITY), flow.lost(), flow.served() + flow.lost());
        figures.put(figure.apply(Figure.ABANDON_RATE), 0.0);
    }

    private void addRatio(Figure figure, double amount, double flow) {
        if (flow > 0) {
            figures.put(figure, amount / flow);
        }
    }
}
