package org.qanvas.simulation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.qanvas.model.Junction;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;

/** What a network's structure says of its sizes and times, before it is run. */
final class Extent {
    private final Network network;
    private final boolean hasForks;

    Extent(Network network) {
        this.network = network;
        hasForks = network.rules().stations().stream().anyMatch(station -> station.junction() == Junction.FORK);
    }

    /** Whether a chain's jobs may ever come to a station. */
    boolean visits(int station, int chain) {
        Workload workload = network.chains().get(chain);
        boolean hasJobs = workload.population() > 0 || workload.arrivalRate() > 0;
        return workload.listed()[station] && (network.switches(chain) || (hasJobs && workload.visits()[station] > 0));
    }

    /** No station ever has more jobs than this, over all its copies. */
    int mostJobs(int station) {
        long most = 0;
        for (int chain = 0; chain < network.chains().size(); chain++) {
            if (visits(station, chain)) {
                Workload workload = network.chains().get(chain);
                most += workload.open() || hasForks ? Integer.MAX_VALUE : network.jobs(chain);
            }
        }
        long room = (long) network.rules().stations().get(station).capacity() * network.copies(station);
        return (int) Math.min(Integer.MAX_VALUE, Math.min(most, room));
    }

    /** The longest mean service time at a station. */
    double longestTime(int station) {
        return network.chains().stream()
                .mapToDouble(chain -> chain.service()[station])
                .max()
                .orElse(0);
    }

    /** The shortest mean time of any service or between any arrivals; 1 if there is none. */
    double shortestTime() {
        return network.chains().stream()
                .flatMapToDouble(chain ->
                        DoubleStream.concat(Arrays.stream(chain.service()), DoubleStream.of(1 / chain.arrivalRate())))
                .filter(time -> time > 0 && Double.isFinite(time))
                .min()
                .orElse(1);
    }

    /** About the most events per unit of time, by the bounds on each chain's throughput. */
    double eventRate() {
        return network.chains().stream()
                .mapToDouble(chain -> mostThroughput(chain)
                        * (1 + Arrays.stream(chain.visits()).sum()))
                .sum();
    }

    private double mostThroughput(Workload chain) {
        if (chain.open()) {
            return chain.arrivalRate();
        }
        double total = 0;
        double bottleneck = 0;
        for (int k = 0; k < network.stationCount(); k++) {
            total += chain.demand(k);
            bottleneck = Math.max(
                    bottleneck, chain.demand(k) / network.rates().get(k).peak() / network.copies(k));
        }
        return total == 0 ? 0 : Math.min(chain.population() / total, 1 / bottleneck);
    }
}
