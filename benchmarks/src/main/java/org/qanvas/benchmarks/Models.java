package org.qanvas.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.qanvas.edit.Components;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Parameters;

/** The models that are measured. */
final class Models {
    static final Path CASES = Path.of("solver-core/src/test/resources/cases");

    private Models() {}

    /** A reference case such as {@code large/3x100-fixed}, or a made one; {@code *10} after it multiplies the populations. */
    static Model named(String name) {
        String[] parts = name.split("\\*", 2);
        String[] words = parts[0].split(":", 2);
        Model model = switch (words[0]) {
            case "levelling" -> network(4, 4, 1, 1);
            case "queues" -> network(Integer.parseInt(words[1]), 1, 2, 20);
            case "sum" ->
                network(Integer.parseInt(words[1]), 1, 3, 100).withMeasures(Map.of("sum", "n(Q0) + n(Q1) > 20"));
            case "groups" -> groups(Integer.parseInt(words[1]));
            case "paper" -> paper(Integer.parseInt(words[1]));
            default -> ModelFiles.read(CASES.resolve(parts[0] + ".json")).model();
        };
        Parameters parameters = new Parameters(model);
        return parts.length == 1
                ? model
                : model.withChains(model.chains().stream()
                        .map(chain -> chain.withPopulation(Quantity.of(Double.parseDouble(parts[1])
                                * parameters.value(requireNonNull(chain.population()), Element.MODEL, ""))))
                        .toList());
    }

    /** Queues with so many servers, all visited by every chain. */
    static Model network(int queues, int servers, int chains, int jobsEach) {
        SplittableRandom random = new SplittableRandom(1);
        Model model = Model.named("network")
                .withStations(IntStream.range(0, queues)
                        .mapToObj(k -> Station.queue("Q" + k).withServers(Quantity.of(servers)))
                        .toList());
        return model.withChains(IntStream.range(0, chains)
                .mapToObj(r -> model.stations().stream()
                        .reduce(
                                Chain.closed("c" + r, jobsEach),
                                (chain, station) -> chain.withService(station.name(), random.nextInt(1, 100)),
                                (a, b) -> b))
                .toList());
    }

    /** A hundred queues in ten layers, and three chains. Each link leads straight on, and every third station has a second, to anywhere in the next layer. */
    static Model layered(int jobsEach) {
        int side = 10;
        SplittableRandom random = new SplittableRandom(1);
        Set<Routing.Link> links = new LinkedHashSet<>();
        for (int k = 0; k < side * side; k++) {
            int nextLayer = (k / side + 1) * side;
            boolean isLast = nextLayer == side * side;
            links.add(new Routing.Link("Q" + k, "Q" + (isLast ? 0 : k + side)));
            if (k > 0 && k < side) {
                links.add(new Routing.Link("Q0", "Q" + k));
            }
            if (!isLast && k % 3 == 0) {
                links.add(new Routing.Link("Q" + k, "Q" + (nextLayer + random.nextInt(side))));
            }
        }
        Model model = network(side * side, 1, 3, jobsEach);
        return model.withChains(model.chains().stream()
                .map(chain -> links.stream().reduce(chain, Links::add, (a, b) -> b))
                .toList());
    }

    /** Groups of three units, of which two are active and one is needed, and two repairers. */
    private static Model groups(int count) {
        Model model = Components.addFacility(
                Model.named("groups"), Station.queue("Repair").withServers(Quantity.of(2)));
        for (int g = 1; g <= count; g++) {
            model = Components.addGroup(model, Station.queue("G" + g));
            for (Map.Entry<String, Integer> setting : Map.of(
                            "population(G#)", 3, "active(G#)", 2, "service(Repair, G#)", g)
                    .entrySet()) {
                model = Target.parse(setting.getKey().replace("#", Integer.toString(g)), model)
                        .set(model, setting.getValue());
            }
        }
        return model;
    }

    /** The balanced example of Casale, Harrison and Ong: two queues of two servers, demands k·r, and 16 jobs shared out. */
    private static Model paper(int chains) {
        return network(2, 2, 0, 0)
                .withChains(IntStream.rangeClosed(1, chains)
                        .mapToObj(r -> Chain.closed("c" + r, (15 + chains) / chains)
                                .withService("Q0", r)
                                .withService("Q1", 2.0 * r))
                        .toList());
    }
}
