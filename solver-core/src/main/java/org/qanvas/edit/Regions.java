package org.qanvas.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.WhatIf;
import org.qanvas.model.WhenFull;

/** Makes, changes and removes the limits on the jobs in several stations together. */
public final class Regions {
    private static final String DEFAULT_NAME = "Region";
    private static final Quantity DEFAULT_CAPACITY = Quantity.of(10);

    private Regions() {}

    public static List<String> names(Model model) {
        return model.details().regions().stream().map(CapacityRegion::name).toList();
    }

    public static Optional<CapacityRegion> named(Model model, String name) {
        return model.details().regions().stream()
                .filter(region -> region.name().equals(name))
                .findFirst();
    }

    /** The regions that a station is in. */
    public static List<CapacityRegion> holding(Model model, String station) {
        return model.details().regions().stream()
                .filter(region -> region.stations().contains(station))
                .toList();
    }

    /** A new region with a free name, outside which jobs wait. Add it by {@link #with}. */
    public static CapacityRegion around(Model model, Collection<String> stations) {
        List<String> inside = Renames.names(model, Element.Type.STATION).stream()
                .filter(stations::contains)
                .toList();
        if (inside.isEmpty()) {
            throw new ModelException(Cause.INCOMPLETE, Element.MODEL, "A region needs a station. Select some first.");
        }
        return new CapacityRegion(Renames.free(names(model), DEFAULT_NAME), inside, DEFAULT_CAPACITY, WhenFull.WAIT);
    }

    /** The model with a region in place of the one of its name, or else added at the end. */
    public static Model with(Model model, CapacityRegion region) {
        return named(model, region.name()).isPresent()
                ? mapped(model, old -> old.name().equals(region.name()) ? region : old)
                : withAll(model, Stream.concat(model.details().regions().stream(), Stream.of(region)));
    }

    /** The model without a region. Its stations stay. */
    public static Model without(Model model, String name) {
        return withAll(
                model,
                model.details().regions().stream()
                        .filter(region -> !region.name().equals(name)));
    }

    /** Renames a region, in sliders, sweeps, headlines and baselines too; refuses a name that is blank or taken. */
    public static Model rename(Model model, String old, String name) {
        if (name.equals(old)) {
            return model;
        }
        if (name.isBlank()) {
            throw new ModelException(Cause.INCOMPLETE, Element.MODEL, "A name can't be empty.");
        }
        if (names(model).contains(name)) {
            throw new ModelException(
                    Cause.CONFLICT, Element.MODEL, "The name '" + name + "' is taken. Choose another.");
        }
        Model renamed = new SavedQuestions(model, Target.Argument.REGION, old, name)
                .in(mapped(model, region -> region.name().equals(old) ? withName(region, name) : region));
        return renamed.withWhatIf(renamed.whatIf()
                .withScenarios(model.whatIf().scenarios().stream()
                        .map(scenario -> new WhatIf.Scenario(scenario.name(), inBaseline(scenario.model(), old, name)))
                        .toList()));
    }

    /** Results are compared by name, so a baseline's region is renamed too, after any other that has the new name. */
    private static Model inBaseline(Model baseline, String old, String name) {
        if (!names(baseline).contains(old)) {
            return baseline;
        }
        return rename(
                names(baseline).contains(name)
                        ? rename(baseline, name, Renames.free(names(baseline), name + " (old)"))
                        : baseline,
                old,
                name);
    }

    /** The model with other stations in the place of each one in a region. A region that loses its last one goes too. */
    static Model withMembers(Model model, Function<String, Stream<String>> replacement) {
        return withAll(model, model.details().regions().stream().flatMap(region -> {
            List<String> members =
                    region.stations().stream().flatMap(replacement).toList();
            return members.isEmpty() && !region.stations().isEmpty()
                    ? Stream.empty()
                    : Stream.of(withStations(region, members));
        }));
    }

    public static CapacityRegion withStations(CapacityRegion region, List<String> stations) {
        return new CapacityRegion(region.name(), stations, region.capacity(), region.whenFull());
    }

    public static CapacityRegion withWhenFull(CapacityRegion region, WhenFull whenFull) {
        return new CapacityRegion(region.name(), region.stations(), region.capacity(), whenFull);
    }

    static CapacityRegion withCapacity(CapacityRegion region, Quantity capacity) {
        return new CapacityRegion(region.name(), region.stations(), capacity, region.whenFull());
    }

    static CapacityRegion withName(CapacityRegion region, String name) {
        return new CapacityRegion(name, region.stations(), region.capacity(), region.whenFull());
    }

    static Model mapped(Model model, UnaryOperator<CapacityRegion> change) {
        return withAll(model, model.details().regions().stream().map(change));
    }

    static Model withAll(Model model, Stream<CapacityRegion> regions) {
        return model.withDetails(model.details().withRegions(regions.toList()));
    }
}
