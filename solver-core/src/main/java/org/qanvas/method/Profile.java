package org.qanvas.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;

/**
 * What a method declares about itself. Every list of methods, in the engine, the studies and the window, comes from this.
 *
 * @param id its name on the command line and in results
 * @param takes the kind of model that it takes, in a few words
 * @param overcomes the obstacles to product form that it can cope with
 */
public record Profile(
        String id, String takes, Set<Obstacle.Kind> overcomes, Accuracy accuracy, Set<Capability> capabilities) {
    public Profile {
        overcomes = Set.copyOf(overcomes);
        capabilities = Set.copyOf(capabilities);
    }

    /** The profile of a method that needs product form. */
    public static Profile of(String id, String takes, Accuracy accuracy, Capability... capabilities) {
        return new Profile(id, takes, Set.of(), accuracy, Set.of(capabilities));
    }

    /** The same profile with one more capability. */
    public Profile offering(Capability capability) {
        Set<Capability> more = EnumSet.of(capability);
        more.addAll(capabilities);
        return new Profile(id, takes, overcomes, accuracy, more);
    }

    public boolean offers(Capability capability) {
        return capabilities.contains(capability);
    }

    /** Those of a network's obstacles that keep this method from it. */
    public List<Obstacle> obstaclesIn(Network network) {
        return network.obstacles().stream()
                .filter(obstacle -> !overcomes.contains(obstacle.kind()))
                .toList();
    }
}
