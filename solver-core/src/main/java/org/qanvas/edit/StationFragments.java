package org.qanvas.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelDetails;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.util.Maps;

/** Removes, copies and pastes stations, together with what the chains say about them. */
public final class StationFragments {
    private StationFragments() {}

    /** The model without some stations. A component group takes its units with it, and the last station of a region the region. */
    public static Model without(Model model, Collection<String> stations) {
        Set<String> units = unitChains(model.stations().stream().filter(s -> stations.contains(s.name())));
        List<Chain> chains = new ArrayList<>();
        for (Chain chain : model.chains()) {
            Chain rest = chain;
            for (String station : stations) {
                rest = chain.service().containsKey(station)
                        ? Bypass.leaving(model, rest, station)
                        : ChainAtStation.cleared(rest, station);
            }
            if (!units.contains(chain.name())) {
                chains.add(ChainAtStation.becomingOnly(rest, other -> !units.contains(other)));
            }
        }
        return Regions.withMembers(model, member -> Stream.of(member).filter(name -> !stations.contains(name)))
                .withStations(model.stations().stream()
                        .filter(s -> !stations.contains(s.name()))
                        .toList())
                .withChains(chains);
    }

    /** The model without a chain. A component group that it made up becomes a plain station. */
    public static Model withoutChain(Model model, String chain) {
        return model.withChains(model.chains().stream()
                        .filter(c -> !c.name().equals(chain))
                        .map(c -> ChainAtStation.becomingOnly(c, other -> !other.equals(chain)))
                        .toList())
                .withStations(model.stations().stream()
                        .map(s -> s.role() instanceof Role.ComponentGroup group
                                        && group.chain().equals(chain)
                                ? s.withRole(null)
                                : s)
                        .toList());
    }

    /** Some stations, with the chains that visit them, the regions that they fill and the parameters, as a model of their own. */
    public static Model copy(Model model, Collection<String> stations) {
        return Model.named(model.name())
                .withText(model.name(), "", model.timeUnit())
                .withParameters(model.parameters())
                .withDetails(ModelDetails.NONE.withRegions(model.details().regions().stream()
                        .filter(region -> !region.stations().isEmpty() && stations.containsAll(region.stations()))
                        .toList()))
                .withStations(model.stations().stream()
                        .filter(s -> stations.contains(s.name()))
                        .toList())
                .withChains(model.chains().stream()
                        .filter(chain -> !Collections.disjoint(chain.service().keySet(), stations))
                        .toList());
    }

    /** Adds a copy's stations under free names, after the model's own. Chains of the same name visit them too. */
    public static Model paste(Model model, Model copy) {
        Model source = copy;
        for (Station station : copy.stations()) {
            source = renamedFreely(source, model, Element.station(station.name()));
        }
        for (String units : unitChains(copy.stations().stream())) {
            source = renamedFreely(source, model, Element.chain(units));
        }
        Model result = model;
        for (Station station : source.stations()) {
            result = result.with(station);
        }

        List<String> added = Renames.names(source, Element.Type.STATION);
        for (Chain chain : source.chains()) {
            Chain copied = withoutMissingStations(chain, result);
            result = result.with(model.chain(chain.name())
                    .map(own -> joined(own, copied, added))
                    .orElse(copied));
        }
        List<String> chains = Renames.names(result, Element.Type.CHAIN);
        for (Chain chain : source.chains()) {
            result = result.with(
                    ChainAtStation.becomingOnly(result.chain(chain.name()).orElseThrow(), chains::contains));
        }
        for (CapacityRegion region : source.details().regions()) {
            result = Regions.with(result, Regions.withName(region, Renames.free(Regions.names(result), region.name())));
        }
        Map<String, Quantity> parameters = new LinkedHashMap<>(model.parameters());
        source.parameters().forEach(parameters::putIfAbsent);
        return result.withParameters(parameters);
    }

    /** A copied chain that passes by the stations which were not copied with it, and which the model lacks. */
    private static Chain withoutMissingStations(Chain chain, Model model) {
        Chain result = chain;
        for (String station : chain.service().keySet()) {
            if (model.station(station).isEmpty()) {
                result = Bypass.leaving(model, result, station);
            }
        }
        return result;
    }

    /** The source with an element renamed if the target has its name too. The new name is free in both. */
    private static Model renamedFreely(Model source, Model target, Element element) {
        if (!Renames.names(target, element.type()).contains(element.name())) {
            return source;
        }
        Model both = target.withStations(Stream.concat(target.stations().stream(), source.stations().stream())
                        .toList())
                .withChains(Stream.concat(target.chains().stream(), source.chains().stream())
                        .toList());
        return Renames.rename(source, element, Renames.free(both, element.type(), element.name()));
    }

    /** A model's own chain, which also visits the pasted stations as the copied chain did. */
    private static Chain joined(Chain own, Chain copied, List<String> stations) {
        Chain result = own;
        for (String station : stations) {
            Quantity service = copied.service().get(station);
            Quantity visits = copied.visits().get(station);
            if (service == null) {
                continue;
            }
            result = Placeholders.marked(
                    result.withService(Maps.with(result.service(), station, service)),
                    station,
                    copied.details().placeholders().contains(station));
            result = ChainAtStation.copied(fitting(copied.details(), own), station, result, station);
            if (!own.routing().isEmpty()) {
                result = result.withRouting(
                        result.routing().withRow(station, copied.routing().row(station)));
            } else if (visits != null) {
                result = result.withVisits(Maps.with(result.visits(), station, visits));
            }
        }
        return result;
    }

    /** Those details of a copied chain that another can have: only open jobs lose patience, and only routed ones choose links. */
    private static ChainDetails fitting(ChainDetails copied, Chain own) {
        return copied.withPatience(own.isOpen() ? copied.patience() : Map.of())
                .withDispatch(own.routing().isEmpty() ? Map.of() : copied.dispatch());
    }

    /** The chains that hold the units of the component groups among some stations. */
    private static Set<String> unitChains(Stream<Station> stations) {
        return stations.flatMap(
                        s -> s.role() instanceof Role.ComponentGroup group ? Stream.of(group.chain()) : Stream.empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
