package org.qanvas.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/**
 * Resolves the names and numbers in one chain's fields, and words its faults and warnings.
 *
 * @param stationIndex the place of each station, by name
 * @param warnings where its warnings go
 */
record ChainFields(
        Model model, Parameters parameters, Map<String, Integer> stationIndex, Chain chain, List<Problem> warnings) {
    Element element() {
        return Element.chain(chain.name());
    }

    Station station(int index) {
        return model.stations().get(index);
    }

    boolean is(Junction junction, int station) {
        return station != Move.OUTSIDE && station(station).details().junction() == junction;
    }

    /** A station as a message names it. */
    String quoted(int station) {
        return station == Move.OUTSIDE ? "the source" : "'" + station(station).name() + "'";
    }

    /** The index of a station that some field names, where the chain must have a service time. */
    int served(String station, String field) {
        int k = index(station, field);
        if (!chain.service().containsKey(station)) {
            throw fault(
                    Cause.INCOMPLETE,
                    "Its " + field + " names '" + station
                            + "', where it has no service time. Give it one; 0 is allowed.",
                    k);
        }
        return k;
    }

    int index(String station, String field) {
        Integer k = stationIndex.get(station);
        if (k == null) {
            throw fault(
                    Cause.UNKNOWN_NAME,
                    "Its " + field + " names '" + Spelling.excerpt(station) + "', which is not a station."
                            + Spelling.suggest(station, stationIndex.keySet()));
        }
        return k;
    }

    double nonNegativeAt(Quantity quantity, String description, int... stations) {
        return shownAt(() -> parameters.nonNegative(quantity, element(), description), stations);
    }

    /** Evaluates what belongs to some stations too, so that a fault in it shows there as well as at the chain. */
    <T> T shownAt(Supplier<T> value, int... stations) {
        try {
            return value.get();
        } catch (ModelException fault) {
            throw new ModelException(fault.problems().stream()
                    .map(problem -> problem.element().equals(element())
                            ? new Problem(
                                    element(),
                                    problem.message(),
                                    problem.details().withRelated(List.of(elements(stations))))
                            : problem)
                    .toList());
        }
    }

    /** A fault of the chain, which shows at some stations too. */
    ModelException fault(Cause cause, String message, int... stations) {
        return new ModelException(List.of(Problem.of(cause, element(), message, elements(stations))));
    }

    void warn(String message, int... stations) {
        warnings.add(Problem.of(Cause.PROBABLY_UNINTENDED, element(), message, elements(stations)));
    }

    private Element[] elements(int... stations) {
        return Arrays.stream(stations)
                .filter(k -> k != Move.OUTSIDE)
                .distinct()
                .mapToObj(k -> Element.station(station(k).name()))
                .toArray(Element[]::new);
    }
}
