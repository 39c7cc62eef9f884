package org.qanvas.dynamics;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.network.Network;

/**
 * Finds jobs that wait for each other for ever. A node will let a job go if one is served there, or is blocked on the way to a
 * node that will; a region, if a job in it will move. Whatever is full and is left over when no more can be added so, is stuck.
 */
final class Deadlock {
    private final Network network;
    private final Nodes nodes;
    private final Regions regions;
    private final Set<Node> stuckNodes = new LinkedHashSet<>();
    private final Set<Integer> stuckRegions = new LinkedHashSet<>();

    Deadlock(Network network, Nodes nodes, Regions regions) {
        this.network = network;
        this.nodes = nodes;
        this.regions = regions;
    }

    Optional<ModelException> find() {
        nodes.all().stream()
                .filter(node -> node.blocked > 0 && !node.isActive())
                .forEach(stuckNodes::add);
        IntStream.range(0, network.rules().regions().size())
                .filter(region -> regions.isFull(region) && regions.waiting(region) > 0)
                .forEach(stuckRegions::add);
        boolean changed = true;
        while (changed) {
            changed = stuckNodes.removeAll(
                    stuckNodes.stream().filter(this::willMove).toList());
            changed |= stuckRegions.removeAll(
                    stuckRegions.stream().filter(this::willFreeAPlace).toList());
        }
        return stuckNodes.isEmpty() && stuckRegions.isEmpty() ? Optional.empty() : Optional.of(error());
    }

    private boolean willMove(Node node) {
        return node.atServers.stream().anyMatch(job -> job.isBlocked && !stuckNodes.contains(job.targetNode));
    }

    /** Each place is traced to a job that is stuck, so that one which is held in any other way counts as coming free. */
    private boolean willFreeAPlace(int region) {
        Stream<Job> stuck = Stream.concat(
                stuckNodes.stream()
                        .flatMap(node -> Stream.concat(
                                node.jobs(), node.blockedUpstream.stream().filter(job -> job.node == null))),
                stuckRegions.stream().flatMap(regions::heldOutside));
        return stuck.filter(job -> (job.regions & (1L << region)) != 0)
                        .mapToLong(job -> job.followers + 1L)
                        .sum()
                < network.rules().regions().get(region).capacity();
    }

    private ModelException error() {
        List<String> stations = Stream.concat(
                        stuckNodes.stream()
                                .filter(node -> !node.blockedUpstream.isEmpty())
                                .map(node -> node.station),
                        stuckRegions.stream().flatMap(regions::heldOutside).map(job -> job.target.station))
                .distinct()
                .sorted()
                .map(network::stationName)
                .toList();
        String within = stuckRegions.stream()
                .map(region -> "'" + network.rules().regions().get(region).name() + "'")
                .collect(Collectors.joining(" and "));
        String message = "The network can deadlock: the jobs that wait for room at "
                + stations.stream().map(name -> "'" + name + "'").collect(Collectors.joining(" and "))
                + (within.isEmpty() ? "" : ", or in " + within + ",")
                + " can come to hold each other's places for ever. Raise a capacity on that loop, or let fewer jobs in.";
        return new ModelException(List.of(Problem.of(
                Cause.DEADLOCK,
                Element.station(stations.get(0)),
                message,
                stations.stream().skip(1).map(Element::station).toArray(Element[]::new))));
    }
}
