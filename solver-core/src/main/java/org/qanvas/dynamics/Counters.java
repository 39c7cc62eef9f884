package org.qanvas.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.model.Dispatch;
import org.qanvas.network.Network;

/** What a state remembers beside its jobs: whose turn it is under round robin, and the places that are taken in each region. */
public final class Counters {
    private record Counter(int[] numbers, int at) {}

    private final List<Counter> counters = new ArrayList<>();
    private final List<Integer> turnStations = new ArrayList<>();

    public Counters(NetworkState state) {
        Network network = state.stops.network();
        for (Stop stop : state.stops.all()) {
            if (stop.rule == Dispatch.ROUND_ROBIN && stop.links.length > 1) {
                counters.add(new Counter(state.dispatcher.linkTurns, stop.index));
                turnStations.add(stop.station);
            }
        }
        for (int k = 0; k < network.stationCount(); k++) {
            if (network.rules().stations().get(k).balance() == Dispatch.ROUND_ROBIN && network.copies(k) > 1) {
                counters.add(new Counter(state.dispatcher.copyTurns, k));
                turnStations.add(k);
            }
        }
        for (int region = 0; region < state.regions().taken.length; region++) {
            counters.add(new Counter(state.regions().taken, region));
        }
    }

    public int size() {
        return counters.size();
    }

    /** The station of each of the first counters, which are turns. */
    public List<Integer> turnStations() {
        return List.copyOf(turnStations);
    }

    public int get(int counter) {
        return counters.get(counter).numbers[counters.get(counter).at];
    }

    public void set(int counter, int value) {
        counters.get(counter).numbers[counters.get(counter).at] = value;
    }
}
