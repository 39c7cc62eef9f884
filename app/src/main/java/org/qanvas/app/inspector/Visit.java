package org.qanvas.app.inspector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.qanvas.edit.Components;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** One chain at one station. */
record Visit(String station, String chain) {
    /** A new change of chain takes this share of the jobs that stay as they are. */
    private static final double SHARE_OF_NEW_CHANGE = 0.5;

    /** The visits of the chains that come to a station. */
    static List<Visit> at(Model model, String station) {
        return model.chains().stream()
                .filter(chain -> chain.service().containsKey(station))
                .map(chain -> new Visit(station, chain.name()))
                .toList();
    }

    ChainDetails details(Model model) {
        return model.chain(chain).map(Chain::details).orElse(ChainDetails.NONE);
    }

    ShapeSite shape() {
        return new ShapeSite(chain, Optional.of(station));
    }

    /** A shape that a file gave a junction is shown too, so that it can be taken away. */
    boolean takesShape(Model model) {
        return details(model).shapes().containsKey(station)
                || model.station(station).filter(own -> !own.isJunction()).isPresent();
    }

    Target patience() {
        return Target.of(Target.Kind.PATIENCE, station, chain);
    }

    Setting<Optional<Dispatch>> dispatch() {
        return Settings.dispatch(station, chain);
    }

    /** The chains that its jobs become. */
    List<String> changes(Model model) {
        return List.copyOf(probabilities(model).keySet());
    }

    private Map<String, Quantity> probabilities(Model model) {
        return details(model).becomes().getOrDefault(station, Map.of());
    }

    Target change(String other) {
        return Target.of(Target.Kind.BECOMES, station, chain, other);
    }

    /** The further chains that its jobs could become: those that pass here too, and are open if it is. A group's units stay its own. */
    List<String> possibleChanges(Model model) {
        Set<String> units = Groups.of(model).stream()
                .flatMap(group -> Components.units(model, group.name()).stream())
                .map(Chain::name)
                .collect(Collectors.toSet());
        if (units.contains(chain)) {
            return List.of();
        }
        boolean open = model.chain(chain).filter(Chain::isOpen).isPresent();
        return model.chains().stream()
                .filter(other -> other.isOpen() == open
                        && other.service().containsKey(station)
                        && !Junctions.isFork(model, station))
                .map(Chain::name)
                .filter(other -> !other.equals(chain)
                        && !units.contains(other)
                        && !probabilities(model).containsKey(other))
                .toList();
    }

    /** The model with one more change of chain. Beside a formula, whose value may move, it starts at 0. */
    Model withChange(Model model, String other) {
        double taken = probabilities(model).values().stream()
                .mapToDouble(share -> share.number().orElse(1))
                .sum();
        return change(other).set(model, Quantity.of(Numbers.tidy(SHARE_OF_NEW_CHANGE * Math.max(0, 1 - taken))));
    }
}
