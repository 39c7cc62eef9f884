package org.qanvas.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.StateVisitor;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.util.Numbers;

/** The likeliest ways for a system to be down, in words. */
public final class DownStates {
    /** States with less than this share of the downtime can't be among the likeliest, and there may be a million. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Counts that the condition only adds up are named one by one, unless listing them takes longer than this. */
    private static final double MOST_SECONDS_APART = 2;

    private DownStates() {}

    /** A down state, its probability, and its share of all downtime. */
    public record DownState(String words, double probability, double share) {}

    public static List<DownState> likeliest(Solved solved, double unavailability, int count, Run run) {
        Network network = solved.network();
        Measure whole = requireNonNull(network.systemUp()).indicatorOf(false);
        Measure apart = whole.tellingApart(whole.coordinates());
        double allowed = NEGLIGIBLE * unavailability;
        Measure isDown = solved.states().cost(apart, allowed, run).seconds() < MOST_SECONDS_APART ? apart : whole;
        Gatherer gathered = new Gatherer(isDown, allowed);
        solved.states().forEach(isDown, allowed, run, gathered);
        return gathered.down.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
                .limit(count)
                .map(state -> new DownState(
                        differences(network, isDown, state.getKey(), gathered.usual),
                        state.getValue(),
                        state.getValue() / unavailability))
                .toList();
    }

    /** Keeps the down states that are likely enough, and the likeliest up state. */
    private static final class Gatherer implements StateVisitor {
        private final Measure isDown;
        private final double leastProbability;
        private final Map<List<Integer>, Double> down = new HashMap<>();

        /** The counts of the likeliest up state; all −1 while there is none. */
        private final int[] usual;

        private double usualProbability = -1;

        Gatherer(Measure isDown, double leastProbability) {
            this.isDown = isDown;
            this.leastProbability = leastProbability;
            usual = new int[isDown.coordinates().size()];
            Arrays.fill(usual, -1);
        }

        @Override
        public void visit(int[] state, double probability) {
            int[] counts = new int[usual.length];
            for (int i = 0; i < counts.length; i++) {
                counts[isDown.firstOfSum()[i]] += state[i];
            }
            boolean up = isDown.at(counts) == 0;
            if (up && probability > usualProbability) {
                usualProbability = probability;
                System.arraycopy(counts, 0, usual, 0, usual.length);
            } else if (!up && probability > leastProbability) {
                down.merge(Arrays.stream(counts).boxed().toList(), probability, Double::sum);
            }
        }
    }

    /** A down state in words, by how it differs from the usual state. */
    private static String differences(Network network, Measure condition, List<Integer> counts, int[] usual) {
        List<String> parts = IntStream.range(0, usual.length)
                .filter(i -> condition.firstOfSum()[i] == i && counts.get(i) != usual[i])
                .mapToObj(i -> words(network, condition, i, counts.get(i)))
                .toList();
        return parts.isEmpty() ? "always" : String.join("; ", parts);
    }

    private static String words(Network network, Measure condition, int slot, int jobs) {
        List<String> added = IntStream.range(0, condition.coordinates().size())
                .filter(i -> condition.firstOfSum()[i] == slot)
                .mapToObj(i -> network.label(condition.coordinates().get(i)))
                .toList();
        return added.size() == 1
                ? words(network, condition.coordinates().get(slot), jobs)
                : String.join(" and ", added) + " hold " + Numbers.count(jobs, "job") + " together";
    }

    private static String words(Network network, Coordinate coordinate, int jobs) {
        Station station = network.model().stations().get(coordinate.station());
        if (station.role() instanceof Role.ComponentGroup group) {
            int units = network.jobs(network.chainIndex(group.chain()));
            return groupWords(station.name(), jobs, units);
        }
        return station.name() + " holds " + (jobs == 0 ? "no job" : Numbers.count(jobs, "job"))
                + (coordinate.isTotal()
                        ? ""
                        : " of " + network.chains().get(coordinate.chain()).name());
    }

    private static String groupWords(String group, int working, int units) {
        if (working == units) {
            return "all of " + group + " works";
        }
        if (units == 1) {
            return group + " has failed";
        }
        if (working == 0) {
            return (units == 2 ? "both" : "all " + units) + " units of " + group + " have failed";
        }
        int failed = units - working;
        return failed + " of the " + units + " units of " + group + (failed == 1 ? " has" : " have") + " failed";
    }
}
