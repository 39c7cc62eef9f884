package org.qanvas.markov;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.qanvas.ctmc.Evolution;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.expression.Range;
import org.qanvas.method.Run;
import org.qanvas.method.TransientFigures;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;

/**
 * Figures as the rewards of one chain, in which the moves that the cut leaves out lead to a further state that is never left. The
 * probability ε of that state bounds the error of any probability, and ε times a figure's size beyond the cut bounds that of a mean.
 */
final class TransientRewards {
    private static final double MOST_ERROR = 1e-8;

    /** No figure below this is promised any digits. */
    private static final double LEAST_FIGURE = 1e-240;

    private static final double HALF = 0.5;
    private static final int STATES_PER_CHECK = 1 << 14;

    /**
     * Where a figure is among the rewards.
     *
     * @param size the position of the reward that its error is held against
     * @param beyondCut how large it may be in the runs that pass the cut
     * @param opposite for a probability, the position of the rest of 1; else {@link #NONE}
     */
    private record Place(int value, int size, double beyondCut, int opposite) {}

    private static final int NONE = -1;

    private final Map<Figure, Place> places;
    private final Evolution evolution;

    private TransientRewards(Map<Figure, Place> places, Evolution evolution) {
        this.places = places;
        this.evolution = evolution;
    }

    /** One chain for the figures of the moment, and one that stops at the first outage for those since the start. */
    static List<TransientRewards> of(Network network, StateSpace space, List<Figure> figures, Run run) {
        List<TransientRewards> parts = new ArrayList<>();
        for (boolean sinceStart : List.of(false, true)) {
            List<Figure> own = figures.stream()
                    .filter(figure -> TransientFigures.isSinceStart(figure) == sinceStart)
                    .toList();
            if (!own.isEmpty()) {
                parts.add(new Builder(network, space, run).build(own, sinceStart));
            }
        }
        return parts;
    }

    /** The figures at a time; absent if the cut is too narrow for it. */
    Optional<Map<Figure, Double>> at(double time, double latest, Run run) {
        double[] sums = evolution.at(time, latest, run);
        double passed = sums[sums.length - 1];
        Map<Figure, Double> values = new LinkedHashMap<>();
        for (Map.Entry<Figure, Place> entry : places.entrySet()) {
            Place place = entry.getValue();
            if (passed * place.beyondCut() > Math.max(MOST_ERROR * sums[place.size()], LEAST_FIGURE)) {
                return Optional.empty();
            }
            // The nines of a probability near 1 are those of its small opposite.
            boolean isNearlyCertain = place.opposite() != NONE && sums[place.value()] > HALF;
            values.put(entry.getKey(), isNearlyCertain ? 1 - sums[place.opposite()] : sums[place.value()]);
        }
        return Optional.of(values);
    }

    private static final class Builder {
        private final Network network;
        private final StateSpace space;
        private final Run run;
        private final List<double[]> rewards = new ArrayList<>();

        Builder(Network network, StateSpace space, Run run) {
            this.network = network;
            this.space = space;
            this.run = run;
        }

        TransientRewards build(List<Figure> figures, boolean stopsWhenDown) {
            List<Figure> stations = TransientFigures.ofStations(network);
            List<Figure> measures = TransientFigures.ofMeasures(network);
            Map<Figure, Place> places = new LinkedHashMap<>();
            for (Figure figure : figures) {
                if (stations.contains(figure)) {
                    places.put(figure, ofStation(stations.indexOf(figure)));
                } else if (measures.contains(figure)) {
                    places.put(figure, ofMeasure(network.measures().get(measures.indexOf(figure))));
                }
            }
            double[] stops = new double[space.size()];
            if (places.size() < figures.size()) {
                double[] down = addBeingUp(figures, places);
                stops = stopsWhenDown ? down : stops;
            }
            double[] passed = new double[space.size() + 1];
            passed[space.size()] = 1;
            rewards.add(passed);
            return new TransientRewards(places, new Evolution(rates(stops), space.start(), rewards));
        }

        private Place ofStation(int station) {
            Coordinate jobs = Coordinate.total(station);
            int value = add(byState(state -> space.count(state, jobs)));
            return new Place(value, value, 2 * largest(rewards.get(value)), NONE);
        }

        private Place ofMeasure(Measure measure) {
            double[] values = valuesOf(measure);
            int value = add(values);
            boolean isSigned = Arrays.stream(values).anyMatch(own -> own < 0);
            int size = isSigned ? add(Arrays.stream(values).map(Math::abs).toArray()) : value;
            return new Place(value, size, sizeBeyondCut(measure, values), NONE);
        }

        /** Places the figures of being up, and returns 1 for each state that is down. */
        private double[] addBeingUp(List<Figure> figures, Map<Figure, Place> places) {
            Measure isUp = requireNonNull(network.systemUp()).indicatorOf(true);
            Measure isDown = requireNonNull(network.systemUp()).indicatorOf(false);
            double[] ups = valuesOf(isUp);
            double[] downs = byState(state -> 1 - ups[state]);
            int up = add(ups);
            int down = add(downs);
            Place whenUp = new Place(up, up, sizeBeyondCut(isUp, ups), down);
            Place whenDown = new Place(down, down, sizeBeyondCut(isDown, downs), up);
            for (Figure figure : figures) {
                boolean ofUp =
                        figure.equals(TransientFigures.AVAILABILITY) || figure.equals(TransientFigures.RELIABILITY);
                places.putIfAbsent(figure, ofUp ? whenUp : whenDown);
            }
            return downs;
        }

        /** How large a measure gets with queues twice as long as the cut's, and at least 1 if it is 0 only that far. */
        private double sizeBeyondCut(Measure measure, double[] values) {
            List<Coordinate> counts = measure.coordinates();
            if (counts.stream().noneMatch(this::isUnbounded)) {
                return largest(values);
            }
            int[] twice = new int[counts.size()];
            int[] unlimited = new int[counts.size()];
            for (int i = 0; i < twice.length; i++) {
                Coordinate count = counts.get(i);
                int most = (int) largest(byState(state -> space.count(state, count)));
                twice[i] = isUnbounded(count) ? 2 * most : most;
                unlimited[i] = isUnbounded(count) ? Integer.MAX_VALUE : most;
            }
            double size = sizeOver(measure, twice);
            if (size > 0 && Double.isFinite(size)) {
                return size;
            }
            return sizeOver(measure, unlimited) == 0 ? 0 : Math.max(1, largest(values));
        }

        private static double sizeOver(Measure measure, int[] most) {
            Range range = measure.enclosure().over(new int[most.length], most);
            return Math.max(Math.abs(range.low()), Math.abs(range.high()));
        }

        private boolean isUnbounded(Coordinate count) {
            return space.cut.at(count.station()).isPresent()
                    && (count.isTotal() || network.chains().get(count.chain()).open());
        }

        private double[] valuesOf(Measure measure) {
            List<Coordinate> coordinates = measure.coordinates();
            int[] counts = new int[coordinates.size()];
            return byState(state -> {
                Arrays.setAll(counts, i -> space.count(state, coordinates.get(i)));
                return measure.at(counts);
            });
        }

        /** The state beyond the cut comes last, and has 0. */
        private double[] byState(IntToDoubleFunction value) {
            double[] values = new double[space.size() + 1];
            for (int state = 0; state < space.size(); state++) {
                if (state % STATES_PER_CHECK == 0) {
                    run.check();
                }
                values[state] = value.applyAsDouble(state);
            }
            return values;
        }

        private static double largest(double[] values) {
            return Arrays.stream(values).map(Math::abs).max().orElse(0);
        }

        private int add(double[] reward) {
            rewards.add(reward);
            return rewards.size() - 1;
        }

        /** The chain's moves and those beyond the cut, but none from a state that stops. */
        private RateMatrix rates(double[] stops) {
            RateMatrix all = space.rates();
            RateMatrix.Builder kept = new RateMatrix.Builder();
            for (int state = 0; state < space.size(); state++) {
                if (stops[state] == 0) {
                    for (int move = all.first(state); move < all.first(state + 1); move++) {
                        kept.add(all.target(move), all.rate(move));
                    }
                    if (space.rateBeyondCut(state) > 0) {
                        kept.add(space.size(), space.rateBeyondCut(state));
                    }
                }
                kept.endState();
            }
            kept.endState();
            return kept.build();
        }
    }
}
