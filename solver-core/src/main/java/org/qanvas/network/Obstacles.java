package org.qanvas.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.util.Numbers;

/** Finds what stands between a valid network and product form (Baskett, Chandy, Muntz and Palacios, 1975). */
final class Obstacles {
    /** Service times that differ by less than this share differ by rounding. */
    private static final double ROUNDING = 1e-14;

    private Obstacles() {}

    /** The obstacles in the order of the model's stations. */
    static List<Obstacle> of(Model model, List<Workload> chains) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (int k = 0; k < model.stations().size(); k++) {
            Station station = model.stations().get(k);
            if (station.kind() == Station.Kind.QUEUE && station.discipline() == Station.Discipline.FCFS) {
                unequalTimes(station, k, chains).ifPresent(obstacles::add);
            }
        }
        return List.copyOf(obstacles);
    }

    private static Optional<Obstacle> unequalTimes(Station station, int index, List<Workload> chains) {
        List<Workload> visitors =
                chains.stream().filter(chain -> chain.visits()[index] > 0).toList();
        for (Workload other : visitors) {
            Workload first = visitors.get(0);
            double firstTime = first.service()[index];
            double otherTime = other.service()[index];
            if (Math.abs(firstTime - otherTime) > ROUNDING * Math.max(firstTime, otherTime)) {
                return Optional.of(new Obstacle(
                        Obstacle.Kind.UNEQUAL_FCFS_TIMES,
                        Element.station(station.name()),
                        "It is fcfs with service times that differ by chain (" + Numbers.exact(firstTime) + " for '"
                                + first.name() + "', " + Numbers.exact(otherTime) + " for '" + other.name()
                                + "'), which has no product form. Make them equal, or use the discipline ps or lcfs."));
            }
        }
        return Optional.empty();
    }
}
