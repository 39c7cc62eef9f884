package org.qanvas.network;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Spelling;

/** Checks one region, and evaluates it to its {@link RegionRules}. */
final class RegionEvaluator {
    private final Model model;
    private final Parameters parameters;
    private final Map<String, Integer> stationIndex;
    private final CapacityRegion region;

    RegionEvaluator(Model model, Parameters parameters, Map<String, Integer> stationIndex, CapacityRegion region) {
        this.model = model;
        this.parameters = parameters;
        this.stationIndex = stationIndex;
        this.region = region;
    }

    /** A region is no element, so its problems are the model's, and show at its stations. */
    static ModelException fault(Cause cause, String region, Stream<String> stations, String message) {
        return new ModelException(List.of(Problem.of(
                cause,
                Element.MODEL,
                "Region '" + region + "': " + message,
                stations.map(Element::station).toArray(Element[]::new))));
    }

    RegionRules evaluate() {
        if (region.name().isBlank()) {
            throw fault(Cause.INCOMPLETE, "It has no name. Give it one.");
        }
        if (model.details().regions().stream()
                        .filter(other -> other.name().equals(region.name()))
                        .count()
                > 1) {
            throw fault(Cause.CONFLICT, "Two regions have this name. Rename one.");
        }
        if (region.whenFull() == WhenFull.BLOCK) {
            throw fault(Cause.CONFLICT, "A station can block, but a region can't. Make its whenFull drop or wait.");
        }
        List<Integer> stations =
                region.stations().stream().distinct().map(this::index).toList();
        if (stations.stream().allMatch(k -> model.stations().get(k).details().junction() == Junction.ROUTER)) {
            throw fault(
                    Cause.INCOMPLETE,
                    "It has no station at which jobs stay. Add a queue or a delay, or remove the region.");
        }
        return new RegionRules(region.name(), stations, capacity(), region.whenFull() == WhenFull.WAIT);
    }

    private int index(String station) {
        Integer k = stationIndex.get(station);
        if (k == null) {
            throw fault(
                    Cause.UNKNOWN_NAME,
                    "It names '" + Spelling.excerpt(station) + "', which is not a station."
                            + Spelling.suggest(station, stationIndex.keySet()));
        }
        return k;
    }

    private int capacity() {
        try {
            return parameters.whole(region.capacity(), 1, Element.MODEL, "The capacity");
        } catch (ModelException fault) {
            Problem problem = fault.problems().get(0);
            throw problem.element().equals(Element.MODEL)
                    ? fault(problem.details().cause(), problem.message())
                    : fault;
        }
    }

    private ModelException fault(Cause cause, String message) {
        return fault(
                cause, region.name(), region.stations().stream().distinct().filter(stationIndex::containsKey), message);
    }
}
