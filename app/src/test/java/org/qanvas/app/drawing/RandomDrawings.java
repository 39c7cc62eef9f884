package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.edit.StationKinds;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Maps;

/** Seeded networks with routes through layers, return paths, loops, open chains and names of all lengths. */
public final class RandomDrawings {
    private static final List<String> NAMES =
            List.of("DB", "Web server", "Recommendation engine", "Cache", "ordersReplicaInTheOtherRegion", "Disk");

    private RandomDrawings() {}

    /** A model with no positions. */
    public static Model layered(long seed, int stations) {
        Random random = new Random(seed);
        int depth = Math.max(2, (int) Math.sqrt(stations) + random.nextInt(4));
        List<List<String>> layers =
                Stream.<List<String>>generate(ArrayList::new).limit(depth + 1L).toList();
        Model model = Model.named("random");
        for (int k = 0; k < stations; k++) {
            Station station = Station.queue(NAMES.get(random.nextInt(NAMES.size())) + " " + k)
                    .withServers(Quantity.of(random.nextInt(1, 4)));
            model = model.with(
                    random.nextInt(8) == 0
                            ? station.withDetails(station.details().withCopies(Quantity.of(3)))
                            : station);
            layers.get(k == 0 ? 0 : 1 + (k - 1) * depth / (stations - 1)).add(station.name());
        }
        for (int r = 0, chains = random.nextInt(1, 5); r < chains; r++) {
            Chain empty = r % 2 == 0 ? Chain.closed("c" + r, 3) : Chain.open("c" + r, 0.01);
            model = model.with(routed(
                    empty, layers.stream().filter(layer -> !layer.isEmpty()).toList(), r == 0, random));
        }
        return model;
    }

    private static Chain routed(Chain empty, List<List<String>> layers, boolean visitsAll, Random random) {
        Chain chain = empty;
        String home = layers.get(0).get(0);
        List<String> reached = layers.get(0);
        for (List<String> layer : layers.subList(1, layers.size())) {
            Set<String> next = new LinkedHashSet<>();
            for (int i = 0; i < (visitsAll ? Math.max(layer.size(), reached.size()) : reached.size()); i++) {
                String from = reached.get(i % reached.size());
                for (String to : List.of(
                        layer.get(i % layer.size()),
                        layer.get(random.nextInt(3) == 0 ? random.nextInt(layer.size()) : i % layer.size()))) {
                    chain = Links.add(chain, new Routing.Link(from, to));
                    next.add(to);
                }
                if (random.nextInt(15) == 0) {
                    chain = Links.add(chain, new Routing.Link(from, random.nextBoolean() ? from : home));
                }
            }
            reached = List.copyOf(next);
        }
        for (String last : chain.isOpen() ? List.<String>of() : reached) {
            chain = Links.add(chain, new Routing.Link(last, home));
        }
        return chain;
    }

    /** The same with routers, limits, shapes, a fork and its join, and regions of which one lies in another. */
    static Model general(long seed, int stations) {
        Random random = new Random(seed);
        Model model = layered(seed, stations);
        for (Station station : model.stations()) {
            model = withTrait(model, station, random);
        }
        Chain first = model.chains().get(0);
        Routing.Link link = Links.of(first).get(0);
        for (Station added : List.of(
                Station.junction("Fork", Junction.FORK),
                Station.delay("Task"),
                Station.junction("Join", Junction.JOIN))) {
            Routing.Link way = link;
            model = Junctions.edit(
                    model.with(added), model.chains().get(0), chain -> Links.splice(chain, way, added.name()));
            link = new Routing.Link(added.name(), link.to());
        }
        List<String> names = Renames.names(model, Element.Type.STATION);
        for (List<String> held : List.of(
                names.subList(stations, names.size()), List.of("Task"), names.subList(stations - 2, stations))) {
            model = Regions.with(model, Regions.around(model, held));
        }
        return model;
    }

    private static Model withTrait(Model model, Station station, Random random) {
        Chain chain = model.chains().get(0);
        ChainDetails details = chain.details();
        return switch (random.nextInt(6)) {
            case 0 -> StationKinds.changed(model, station.name(), StationKinds.Kind.ROUTER);
            case 1 -> model.with(station.withDetails(station.details().withCapacity(Quantity.of(12))));
            case 2 ->
                model.with(chain.withDetails(details.withShapes(Maps.with(
                        details.shapes(),
                        station.name(),
                        TimeShape.of(ShapeKind.LOGNORMAL).with(TimeShape.SCV, Quantity.of(2))))));
            case 3 ->
                model.with(chain.withDetails(
                        details.withDispatch(Maps.with(details.dispatch(), station.name(), Dispatch.SHORTEST_QUEUE))));
            default -> model;
        };
    }

    /** The stations scattered off the grid with no regard for their routes, as close as cards of the least size can stand. */
    static Model scattered(long seed, Model model) {
        Random random = new Random(seed);
        double side = 260 * Math.sqrt(model.stations().size());
        List<Rectangle2D> taken = new ArrayList<>();
        Model result = model;
        for (Station station : model.stations()) {
            Position place = Stream.generate(() ->
                            new Position(1.3 * side * random.nextDouble() - 300, side * random.nextDouble() - 300))
                    .filter(centre -> taken.stream().noneMatch(Diagram.card(centre)::intersects))
                    .findFirst()
                    .orElseThrow();
            taken.add(Diagram.card(place));
            result = result.with(station.withPosition(place));
        }
        return result;
    }
}
