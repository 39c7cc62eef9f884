package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.RegionRules;
import org.qanvas.solution.Note;
import org.qanvas.util.Numbers;

/**
 * Watches the places where jobs can pile up without limit. Where more comes than can be done, the pile doubles with the time in
 * every replication. Just at the limit it grows by √2, and below it levels off.
 */
final class Backlogs {
    /** A smaller pile may be on its way to a long queue that is stable. */
    private static final double LEAST_PILE = 1000;

    /** Open jobs that share a queue with many closed ones take long to level off, at a multiple of their number. */
    private static final double PILE_PER_CLOSED_JOB = 20;

    private static final double OVERLOAD_GROWTH = 1.8;
    private static final double SUSPECT_GROWTH = 1.25;
    /** The doublings of the time in a row over which a pile must grow. */
    private static final int DOUBLINGS = 3;

    /** A station or a region, with the mean size of its pile at each doubling. */
    private record Place(
            Element element,
            String name,
            boolean isJoin,
            List<Element> related,
            ToIntFunction<Replication> pile,
            double leastPile,
            List<Double> history) {
        boolean hasGrown(double factor) {
            int size = history.size();
            return size > DOUBLINGS
                    && IntStream.range(size - DOUBLINGS, size)
                            .allMatch(i -> history.get(i) > factor * history.get(i - 1));
        }
    }

    private final List<Place> places = new ArrayList<>();

    /** A network with product form has been shown to be stable. */
    Backlogs(Stops stops) {
        Network network = stops.network();
        if (network.hasProductForm()) {
            return;
        }
        double least = LEAST_PILE + PILE_PER_CLOSED_JOB * network.population();
        for (int k = 0; k < network.stationCount(); k++) {
            if (!network.rules().stations().get(k).isFinite()) {
                RateCurve rates = network.rates().get(k);
                places.add(new Place(
                        Element.station(network.stationName(k)),
                        "'" + network.stationName(k) + "'",
                        network.rules().stations().get(k).junction() == Junction.JOIN,
                        List.of(),
                        pileAt(stops, k),
                        least * network.copies(k) + (rates.isServers() ? 0 : rates.level()),
                        new ArrayList<>()));
            }
        }
        for (int i = 0; i < network.rules().regions().size(); i++) {
            int region = i;
            RegionRules rules = network.rules().regions().get(i);
            places.add(new Place(
                    Element.MODEL,
                    "the region '" + rules.name() + "'",
                    false,
                    rules.stations().stream()
                            .map(k -> Element.station(network.stationName(k)))
                            .toList(),
                    replication -> replication.state.regions().waiting(region),
                    least,
                    new ArrayList<>()));
        }
    }

    /** Jobs that lose patience don't pile up. */
    private static ToIntFunction<Replication> pileAt(Stops stops, int station) {
        List<ChainRules> chains = stops.network().rules().chains();
        List<Stop> patient = stops.at(station).stream()
                .filter(stop -> !chains.get(stop.chain).patience().containsKey(station))
                .toList();
        return replication -> Math.min(
                replication.state.nodes().of(station).stream()
                        .mapToInt(Node::backlog)
                        .sum(),
                patient.stream()
                        .mapToInt(stop -> replication.tallies.visits[stop.index].count)
                        .sum());
    }

    /**
     * Takes the sizes of the piles, each time that the run has doubled.
     *
     * @throws ModelException that names those which grow without end
     */
    void check(List<Replication> replications) {
        List<Place> overloaded = new ArrayList<>();
        for (Place place : places) {
            IntSummaryStatistics piles =
                    replications.stream().mapToInt(place.pile()).summaryStatistics();
            place.history().add(piles.getAverage());
            if (piles.getMin() > place.leastPile() && place.hasGrown(OVERLOAD_GROWTH)) {
                overloaded.add(place);
            }
        }
        if (!overloaded.isEmpty()) {
            throw new ModelException(problems(overloaded, replications.get(0)));
        }
    }

    /** The problems of the places that hold most of a replication's jobs, for one that has more jobs than it can keep. */
    List<Problem> ofCrowded(Replication replication) {
        int piled = places.stream()
                .mapToInt(place -> place.pile().applyAsInt(replication))
                .sum();
        List<Place> crowded = places.stream()
                .filter(place -> place.pile().applyAsInt(replication) > place.leastPile())
                .toList();
        return 2 * piled > replication.state.alive() ? problems(crowded, replication) : List.of();
    }

    /** A join fills up because a station before it does, so it is named only if nothing else is. */
    private static List<Problem> problems(List<Place> overloaded, Replication replication) {
        List<Place> causes =
                overloaded.stream().filter(place -> !place.isJoin()).toList();
        List<Place> named = causes.isEmpty() ? overloaded : causes;
        return named.stream().map(place -> problem(place, replication)).toList();
    }

    private static Problem problem(Place place, Replication replication) {
        String subject = place.element().equals(Element.MODEL) ? "The way into " + place.name() : "It";
        String growth = Numbers.rounded(place.pile().applyAsInt(replication) / replication.tallies.now, 2);
        return Problem.of(
                Cause.OVERLOAD,
                place.element(),
                subject + " is overloaded: the jobs that wait there pile up without end, by about " + growth
                        + " per unit of time. Lower the arrival rate, let it drop jobs, or speed up the service there or after it.",
                place.related().toArray(Element[]::new));
    }

    /** Notes on the piles that were still growing when the run ended. */
    List<Note> suspicions() {
        return places.stream()
                .filter(place -> place.hasGrown(SUSPECT_GROWTH) && !place.isJoin())
                .map(
                        place -> new Note(
                                Cause.IMPRECISE,
                                place.element(),
                                "The queue at " + place.name()
                                        + " was still growing, so it may be overloaded, and these figures may be those of no steady state."))
                .toList();
    }
}
