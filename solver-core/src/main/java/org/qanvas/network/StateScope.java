package org.qanvas.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.Expression;
import org.qanvas.expression.Formula;
import org.qanvas.expression.Scope;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/** Resolves the names in one measure, and notes which counts it reads. */
final class StateScope implements Scope {
    private final Model model;
    private final Parameters parameters;
    private final List<Coordinate> coordinates = new ArrayList<>();

    StateScope(Model model, Parameters parameters) {
        this.model = model;
        this.parameters = parameters;
    }

    List<Coordinate> coordinates() {
        return List.copyOf(coordinates);
    }

    @Override
    public Formula variable(String name) {
        if (!model.parameters().containsKey(name) && model.station(name).isPresent()) {
            throw new Scope.Unknown(
                    "'" + name + "' is a station. For its number of jobs write n(" + Expression.quote(name) + ").");
        }
        return parameters.variable(name);
    }

    @Override
    public Formula count(String station, @Nullable String chain) {
        int slot = slot(station, chain);
        return counts -> counts[slot];
    }

    /** Where a count stands among the coordinates, which it joins if it is new. */
    int slot(String station, @Nullable String chain) {
        int k = indexOf(
                "station", station, model.stations().stream().map(Station::name).toList());
        int r = chain == null
                ? Coordinate.ALL_CHAINS
                : indexOf(
                        "chain", chain, model.chains().stream().map(Chain::name).toList());
        Coordinate coordinate = new Coordinate(k, r);
        if (!coordinates.contains(coordinate)) {
            coordinates.add(coordinate);
        }
        return coordinates.indexOf(coordinate);
    }

    @Override
    public Formula groupUp(String group) {
        Formula working = count(group, null);
        if (!(model.station(group).orElseThrow().role() instanceof Role.ComponentGroup role)) {
            throw new Scope.Unknown(
                    "'" + group + "' is not a component group. Write n(" + Expression.quote(group) + ") >= 1 instead.");
        }
        int needed = parameters.whole(role.needed(), 0, Element.station(group), "The number of units needed");
        return counts -> working.at(counts) >= needed ? 1 : 0;
    }

    private static int indexOf(String kind, String name, List<String> known) {
        int index = known.indexOf(name);
        if (index < 0) {
            throw new Scope.Unknown(
                    "There is no " + kind + " '" + Spelling.excerpt(name) + "'." + Spelling.suggest(name, known));
        }
        return index;
    }
}
