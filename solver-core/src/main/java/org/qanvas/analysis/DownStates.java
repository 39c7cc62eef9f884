package org.qanvas.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.engine.Solved;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solver.Run;
import org.qanvas.util.Numbers;

/** The likeliest ways for a system to be down, in words. */
public final class DownStates {
    /** States with less than this share of the downtime can't be among the likeliest, and there may be a million. */
    private static final double NEGLIGIBLE = 1e-10;

    private DownStates() {}

    /** A down state, its probability, and its share of all downtime. */
    public record DownState(String words, double probability, double share) {}

    public static List<DownState> likeliest(Solved solved, double unavailability, int count, Run run) {
        Network network = solved.network();
        Measure condition = requireNonNull(network.systemUp());
        Map<List<Integer>, Double> down = new HashMap<>();
        int[] usual = new int[condition.coordinates().size()];
        double[] likeliestUp = {-1};
        Arrays.fill(usual, -1);
        solved.states().forEach(condition.coordinates(), condition.isFalse(), run, (counts, p) -> {
            boolean up = condition.at(counts) != 0;
            if (up && p > likeliestUp[0]) {
                likeliestUp[0] = p;
                System.arraycopy(counts, 0, usual, 0, usual.length);
            } else if (!up && p > NEGLIGIBLE * unavailability) {
                down.merge(Arrays.stream(counts).boxed().toList(), p, Double::sum);
            }
        });
        return down.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
                .limit(count)
                .map(state -> {
                    List<String> parts = IntStream.range(0, usual.length)
                            .filter(i -> state.getKey().get(i) != usual[i])
                            .mapToObj(i -> words(
                                    network,
                                    condition.coordinates().get(i),
                                    state.getKey().get(i)))
                            .toList();
                    return new DownState(
                            parts.isEmpty() ? "always" : String.join("; ", parts),
                            state.getValue(),
                            state.getValue() / unavailability);
                })
                .toList();
    }

    private static String words(Network network, Coordinate coordinate, int jobs) {
        Station station = network.model().stations().get(coordinate.station());
        if (station.role() instanceof Role.ComponentGroup group) {
            int units = network.chains().get(network.chainIndex(group.chain())).population();
            return jobs == units
                    ? "all of " + station.name() + " works"
                    : units == 1
                            ? station.name() + " has failed"
                            : jobs == 0
                                    ? (units == 2 ? "both" : "all " + units) + " units of " + station.name()
                                            + " have failed"
                                    : (units - jobs) + " of the " + units + " units of " + station.name()
                                            + (units - jobs == 1 ? " has" : " have") + " failed";
        }
        return station.name() + " holds " + (jobs == 0 ? "no job" : Numbers.count(jobs, "job"))
                + (coordinate.isTotal()
                        ? ""
                        : " of " + network.chains().get(coordinate.chain()).name());
    }
}
