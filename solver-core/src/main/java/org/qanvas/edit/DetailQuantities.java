package org.qanvas.edit;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.TimeShape;

/** The quantities in the details of stations, chains and models, for the edits that must reach every formula. */
final class DetailQuantities {
    private DetailQuantities() {}

    static Stream<Quantity> of(Model model) {
        return Stream.concat(
                counts(model), model.chains().stream().map(Chain::details).flatMap(DetailQuantities::of));
    }

    private static Stream<Quantity> of(ChainDetails details) {
        return Stream.of(
                        details.patience().values().stream(),
                        details.becomes().values().stream().flatMap(row -> row.values().stream()),
                        shapes(details).flatMap(shape -> shape.numbers().values().stream()),
                        shapes(details)
                                .flatMap(shape -> Stream.concat(shape.d0().stream(), shape.d1().stream()))
                                .flatMap(List::stream))
                .flatMap(quantities -> quantities);
    }

    /** Those that must be whole, and the tasks on the links of forks. */
    static Stream<Quantity> counts(Model model) {
        List<String> forks = Junctions.named(model, Junction.FORK);
        return Stream.of(
                        model.stations().stream()
                                .flatMap(station ->
                                        Stream.ofNullable(station.details().capacity())),
                        model.stations().stream()
                                .flatMap(station ->
                                        Stream.ofNullable(station.details().needed())),
                        model.details().regions().stream().map(CapacityRegion::capacity),
                        model.chains().stream()
                                .flatMap(chain ->
                                        Stream.ofNullable(chain.details().priority())),
                        model.chains().stream()
                                .flatMap(chain -> shapes(chain.details()))
                                .flatMap(shape ->
                                        Stream.ofNullable(shape.numbers().get(TimeShape.PHASES))),
                        model.chains().stream()
                                .flatMap(chain ->
                                        forks.stream().flatMap(fork -> chain.routing().row(fork).values().stream())))
                .flatMap(quantities -> quantities);
    }

    private static Stream<TimeShape> shapes(ChainDetails details) {
        return Stream.concat(Stream.of(details.arrivals()), details.shapes().values().stream());
    }
}
