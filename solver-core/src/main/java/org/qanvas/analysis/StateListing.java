package org.qanvas.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.expression.ExpressionException;
import org.qanvas.method.JointAxes;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;

/** Some of a joint distribution's states in some order, on primitive arrays so that a million are no burden. */
public record StateListing(JointDistribution joint, int[] states) implements JointDistribution {
    /** The states that meet a condition; all of them for a blank one. */
    public static StateListing of(JointDistribution joint, Network network, String condition, Run run) {
        if (condition.isBlank()) {
            return new StateListing(joint, IntStream.range(0, joint.size()).toArray());
        }
        Measure filter;
        try {
            filter = Measure.compile("filter", condition, network.model());
        } catch (ExpressionException fault) {
            throw new ModelException(
                    Cause.BAD_FORMULA,
                    Element.MODEL,
                    "The filter, at character " + (fault.start() + 1) + ": " + fault.getMessage());
        }
        int[][] axes = filter.coordinates().stream()
                .map(coordinate -> axesOf(coordinate, joint, network))
                .toArray(int[][]::new);
        int[] counts = new int[axes.length];
        return new StateListing(
                joint,
                IntStream.range(0, joint.size())
                        .filter(state -> {
                            run.check();
                            for (int i = 0; i < axes.length; i++) {
                                counts[i] = 0;
                                for (int axis : axes[i]) {
                                    counts[i] += joint.count(state, axis);
                                }
                            }
                            return filter.at(counts) != 0;
                        })
                        .toArray());
    }

    /** The numbers of jobs at one station as states, as far as its distribution goes. */
    public static JointDistribution ofStation(Solved solved, int station, Run run) {
        double[] probabilities = solved.states().distribution(station, run).probabilities();
        List<Axis> axes = List.of(JointAxes.named(solved.network(), Coordinate.total(station)));
        return new JointDistribution() {
            @Override
            public List<Axis> axes() {
                return axes;
            }

            @Override
            public int size() {
                return probabilities.length;
            }

            @Override
            public int count(int state, int axis) {
                return state;
            }

            @Override
            public double probability(int state) {
                return probabilities[state];
            }
        };
    }

    private static int[] axesOf(Coordinate coordinate, JointDistribution joint, Network network) {
        String station = network.stationName(coordinate.station());
        int[] atStation = IntStream.range(0, joint.axes().size())
                .filter(a -> joint.axes().get(a).station().equals(station))
                .toArray();
        if (atStation.length == 0
                || (!coordinate.isTotal()
                        && joint.axes().get(atStation[0]).chain().isEmpty())) {
            throw new ModelException(
                    Cause.UNKNOWN_NAME,
                    Element.MODEL,
                    "The filter counts n(" + network.label(coordinate) + "), which these states don't tell. "
                            + (atStation.length == 0 ? "Show that station too." : "Show them by chain."));
        }
        if (coordinate.isTotal()) {
            return atStation;
        }
        Optional<String> chain =
                Optional.of(network.chains().get(coordinate.chain()).name());
        return Arrays.stream(atStation)
                .filter(axis -> joint.axes().get(axis).chain().equals(chain))
                .toArray();
    }

    /** Sorted by the count on an axis, or by probability for the number after the last axis. */
    public StateListing sorted(int column, boolean ascending) {
        double[] keys = IntStream.range(0, size())
                .mapToDouble(i -> (ascending ? 1 : -1) * (column < axes().size() ? count(i, column) : probability(i)))
                .toArray();
        // Each state's rank and position are packed into a long, so that a primitive sort does it, and is stable.
        double[] ranks = Arrays.stream(keys).sorted().toArray();
        return new StateListing(
                joint,
                IntStream.range(0, size())
                        .mapToLong(i -> (long) Arrays.binarySearch(ranks, keys[i]) << Integer.SIZE | i)
                        .sorted()
                        .mapToInt(packed -> states[(int) packed])
                        .toArray());
    }

    public double total() {
        return IntStream.range(0, size()).mapToDouble(this::probability).sum();
    }

    @Override
    public List<Axis> axes() {
        return joint.axes();
    }

    @Override
    public int size() {
        return states.length;
    }

    @Override
    public int count(int state, int axis) {
        return joint.count(states[state], axis);
    }

    @Override
    public double probability(int state) {
        return joint.probability(states[state]);
    }
}
