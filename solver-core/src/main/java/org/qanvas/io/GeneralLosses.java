package org.qanvas.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Network;

/** What becomes of the fields of format 2 in a format that holds only the means of a product-form network. */
final class GeneralLosses {
    /** The fields that an export carries, or tells of in other words. */
    private static final Set<String> TOLD_ELSEWHERE = Set.of("kind", "copies", "discipline");

    private GeneralLosses() {}

    /**
     * The network of a model that such a format can hold.
     *
     * @throws ModelException if jobs change chain, or the model has no product form
     */
    static Network exportable(Model model) {
        Network network = Network.of(model);
        for (Chain chain : model.chains()) {
            if (!chain.details().becomes().isEmpty()) {
                throw new ModelException(
                        Cause.UNSUPPORTED,
                        Element.chain(chain.name()),
                        "Its jobs change chain, and this format has no place for that. Save the model as JSON, or remove its 'becomes'.");
            }
        }
        return network.requireProductForm();
    }

    /** A sentence on the junctions and one on the other fields, for a model that is exportable. */
    static List<String> of(Model model) {
        List<String> losses = new ArrayList<>();
        List<String> junctions = model.stations().stream()
                .filter(Station::isJunction)
                .map(station -> "the " + station.details().junction() + " '" + station.name() + "'")
                .toList();
        if (!junctions.isEmpty()) {
            losses.add("Written as a station that takes no time: " + String.join(", ", junctions) + ".");
        }
        List<String> fields = Stream.of(
                        model.stations().stream()
                                .flatMap(station ->
                                        named(JsonDetails.written(station).keySet(), station.name())),
                        model.chains().stream()
                                .flatMap(chain ->
                                        named(JsonDetails.written(chain).keySet(), chain.name())),
                        model.details().regions().stream().map(region -> "the region '" + region.name() + "'"))
                .flatMap(parts -> parts)
                .toList();
        if (!fields.isEmpty()) {
            losses.add("Left out, with no effect on the means of the model as it stands: " + String.join("; ", fields)
                    + ".");
        }
        return losses;
    }

    private static Stream<String> named(Set<String> fields, String owner) {
        return fields.stream()
                .filter(field -> !TOLD_ELSEWHERE.contains(field))
                .map(field -> "the " + field + " of '" + owner + "'");
    }
}
