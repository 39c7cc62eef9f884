package org.qanvas.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/** Copies of chains and of stations, which leave a model that was valid with routes that are. */
public final class Duplicates {
    private Duplicates() {}

    /**
     * A model with copies in it.
     *
     * @param stations the new stations, which come last in the model and lie where their originals do: a copy of each
     *     station in the order that was asked for, and then any that was added to count cycles at
     * @param chains the new chains
     * @param sentence what else has changed, for the user; empty if nothing has
     */
    public record Result(Model model, List<String> stations, List<String> chains, String sentence) {}

    /**
     * Adds a copy of a chain, with its jobs or arrivals and its whole route. The units of a component group are copied
     * together with their group, since a second chain there would count as the first one's working units.
     */
    public static Result chain(Model model, String name) {
        Chain original = model.chain(name).orElseThrow(() -> missing(Element.chain(name)));
        List<String> groups = Groups.of(model).stream()
                .map(Station::name)
                .filter(group -> Components.units(model, group).equals(Optional.of(original)))
                .toList();
        if (!groups.isEmpty()) {
            return stations(model, groups);
        }
        Chain copy = withOwnEnds(original.withName(Renames.free(model, Element.Type.CHAIN, name)));
        String sentence = SideEffects.joined(Stream.of(
                copy.name() + " adds as many " + (copy.isOpen() ? "arrivals" : "jobs") + " again as " + name + " has.",
                sharedParameters(model, copy),
                formulasThatMissTheCopies(model, Expression.NameKind.CHAIN, List.of(name))));
        return new Result(model.with(copy), List.of(), List.of(copy.name()), sentence);
    }

    /** A source or sink that was placed by hand would lie on top of the original's. */
    private static Chain withOwnEnds(Chain chain) {
        RouteDrawing drawing =
                new RouteDrawing(null, null, chain.details().drawing().bends());
        return chain.withDetails(chain.details().withDrawing(drawing));
    }

    private static String sharedParameters(Model model, Chain copy) {
        Quantity size = copy.isOpen() ? copy.arrivalRate() : copy.population();
        List<String> parameters = size == null ? List.of() : List.copyOf(Renames.parametersOf(size.text(), model));
        return parameters.isEmpty() ? "" : "Both follow " + SideEffects.listed(parameters) + ".";
    }

    /**
     * Adds copies of stations, which share the work of their originals as {@link SharedRoute} describes. A copy of a
     * component group has units of its own. {@link RegionCopies} tells what becomes of regions. */
    public static Result stations(Model model, Collection<String> names) {
        Map<String, String> copies = new LinkedHashMap<>();
        Model copied = model;
        for (String name : new LinkedHashSet<>(names)) {
            Station original = model.station(name).orElseThrow(() -> missing(Element.station(name)));
            String copy = Renames.free(copied, Element.Type.STATION, name);
            copies.put(name, copy);
            copied = copied.with(original.withName(copy));
        }
        GroupCopies groups = new GroupCopies(model, copies);
        TrafficSharing traffic = new TrafficSharing(groups.addedTo(copied), groups.otherCopies());
        model.chains().stream().filter(chain -> !groups.holdsUnits(chain)).forEach(traffic::share);
        RegionCopies regions = new RegionCopies(model, copies);
        Model result = regions.addedTo(traffic.model());
        String sentence = SideEffects.joined(Stream.of(
                SideEffects.joined(traffic.sentences()),
                groups.sentence(),
                regions.sentence(),
                formulasThatMissTheCopies(model, Expression.NameKind.STATION, copies.keySet())));
        return new Result(
                result, added(model, result, Element.Type.STATION), added(model, result, Element.Type.CHAIN), sentence);
    }

    private static List<String> added(Model before, Model after, Element.Type type) {
        return Renames.names(after, type).stream()
                .skip(Renames.names(before, type).size())
                .toList();
    }

    /** Only its author knows whether n(Web) was meant as one server or as all, so formulas stay as they are. */
    private static String formulasThatMissTheCopies(
            Model model, Expression.NameKind kind, Collection<String> originals) {
        List<String> formulas = new ArrayList<>();
        model.measures().forEach((name, formula) -> {
            if (!Collections.disjoint(Expression.names(formula, kind), originals)) {
                formulas.add("the measure " + name);
            }
        });
        // What becomes of a group in the condition is told with the group.
        if (Expression.names(model.systemUp(), kind).stream()
                .anyMatch(name -> originals.contains(name)
                        && Components.units(model, name).isEmpty())) {
            formulas.add("the condition for being up");
        }
        return formulas.isEmpty() ? "" : "Check " + SideEffects.listed(formulas) + ", where no copy is named.";
    }

    private static ModelException missing(Element element) {
        return new ModelException(Cause.UNKNOWN_NAME, element, "The model has none of this name to duplicate.");
    }
}
