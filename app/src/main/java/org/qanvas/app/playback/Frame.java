package org.qanvas.app.playback;

import java.util.List;
import java.util.Optional;
import org.qanvas.network.Network;
import org.qanvas.simulation.Happening;

/**
 * A moment of a run.
 *
 * @param stations in the network's order
 * @param happenings what the jobs did since the frame before
 * @param moveSeconds how long each of those is shown for; 0 if the jobs are simply put where they are
 * @param trouble why the run can't go on; absent while it can
 */
record Frame(
        Network network,
        double time,
        List<Occupancy> stations,
        List<Happening> happenings,
        double moveSeconds,
        Optional<String> trouble) {
    /** The same moment, without the moves that led to it. */
    Frame still() {
        return new Frame(network, time, stations, List.of(), 0, trouble);
    }
}
