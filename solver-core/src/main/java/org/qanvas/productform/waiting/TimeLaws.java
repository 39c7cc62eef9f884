package org.qanvas.productform.waiting;

import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.network.Network;
import org.qanvas.network.StationRules;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.states.StateQueries;

/** The distributions of waits and response times that a product form gives at any size. Thread-safe. */
public final class TimeLaws {
    private final Reduction reduction;
    private final Network network;
    private final StateQueries states;

    public TimeLaws(Reduction reduction, StateQueries states) {
        this.reduction = reduction;
        this.states = states;
        network = reduction.network();
    }

    /** The wait of all jobs at a queue with servers. Absent if nobody comes, or if later jobs can make a wait longer. */
    public Optional<TimeLaw> waiting(int station, Run run) {
        Optional<Workload> visitor = IntStream.range(0, network.chains().size())
                .filter(r -> Arrival.comes(reduction, station, r))
                .mapToObj(network.chains()::get)
                .findFirst();
        if (visitor.isEmpty() || !network.rates().get(station).isQueueWithServers()) {
            return Optional.empty();
        }
        if (hasServerForAll(reduction, station)) {
            return Optional.of(TimeMixture.of(StagedTime.ZERO, 0));
        }
        if (!servesInOrder(network, station)) {
            return Optional.empty();
        }
        Found found = Found.byAll(reduction, states, station, run);
        Servers servers = Servers.of(network, station, found.probabilities().length - 1);
        double rate = servers.spare() / visitor.get().service()[station];
        return Optional.of(
                TimeMixture.of(StagedTime.of(servers.stages(found.probabilities(), run), rate), found.error()));
    }

    /** A chain's response time, where {@link ResponseTime} has a closed form for it. */
    public Optional<TimeLaw> response(int chain, Run run) {
        boolean hasJobs =
                reduction.chain(chain) >= 0 || network.chains().get(chain).arrivalRate() > 0;
        return hasJobs ? new ResponseTime(reduction, states, chain, run).law() : Optional.empty();
    }

    /** Whether it has servers and is first come, first served. Its service is then exponential, with one mean for all chains. */
    static boolean servesInOrder(Network network, int station) {
        return network.rates().get(station).isQueueWithServers()
                && network.rules().stations().get(station).order() == StationRules.Order.FIRST_COME;
    }

    static boolean hasServerForAll(Reduction reduction, int station) {
        Network network = reduction.network();
        return network.rates().get(station).isQueueWithServers()
                && reduction.openQueue(station) == null
                && network.capacity(station) <= network.rates().get(station).level();
    }
}
