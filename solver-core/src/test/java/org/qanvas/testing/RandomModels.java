package org.qanvas.testing;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.util.Maps;

/** Seeded models with the traits that break solvers: sparse, equal and zero demands, empty chains, falling rates. */
public final class RandomModels {
    private RandomModels() {}

    public static Model closed(long seed, int mostStations, int mostChains, int mostJobsEach) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean fixedRates = random.nextInt(3) == 0;
        boolean round = random.nextBoolean();
        Model model = Model.named("random " + seed);
        for (int k = random.nextInt(mostStations); k >= 0; k--) {
            model = model.with(station("S" + k, random.nextInt(fixedRates ? 3 : 7), random));
        }
        for (int r = random.nextInt(mostChains); r >= 0; r--) {
            Chain chain = Chain.closed("c" + r, r > 0 && random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(mostJobsEach));
            int home = random.nextInt(model.stations().size());
            for (int k = 0; k < model.stations().size(); k++) {
                double time = round ? 1 + random.nextInt(3) : Math.exp(random.nextDouble(-3, 3));
                int fate = k == home ? 9 : random.nextInt(10);
                chain = fate < 2
                        ? chain
                        : chain.withService(model.stations().get(k).name(), fate == 2 ? 0 : time);
            }
            model = model.with(chain);
        }
        return model;
    }

    /** Three stations of any kind, and two chains whose routes go through all of them. */
    public static Model routed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = Model.named("routed " + seed);
        for (int k = 0; k < 3; k++) {
            model = model.with(station("S" + k, random.nextInt(7), random));
        }
        for (int r = 0; r < 2; r++) {
            Chain chain = Chain.closed("c" + r, 1 + random.nextInt(3));
            for (int k = 0; k < 3; k++) {
                chain = Links.add(
                                Links.add(chain, new Routing.Link("S" + k, "S" + (k + 1) % 3)),
                                new Routing.Link("S" + k, "S" + random.nextInt(3)))
                        .withService("S" + k, Math.exp(random.nextDouble(-2, 2)));
            }
            model = model.with(chain);
        }
        return model;
    }

    /** The same with the first so many of its two chains open, at rates that leave every station stable. */
    public static Model routed(long seed, int openChains) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = routed(seed);
        for (Station station : model.stations()) {
            boolean slowing = station.rates() instanceof Rates.Formula formula
                    && formula.text().matches("1 / n|.*n \\* n.*");
            model = slowing && openChains > 0 ? model.with(station.withRates(new Rates.Formula("1 + 1 / n"))) : model;
        }
        for (Chain chain : model.chains().subList(0, openChains)) {
            Map<String, Map<String, Quantity>> rows = Maps.transform(
                    chain.routing().rows(),
                    from -> from,
                    row -> Maps.transform(
                            row, to -> to, p -> Quantity.of(p.number().orElseThrow() * random.nextDouble(0.3, 0.6))));
            Map<String, Quantity> entry = Maps.with(Map.of("S0", Quantity.of(0.75)), "S1", Quantity.of(0.25));
            double longest = chain.service().values().stream()
                    .mapToDouble(time -> time.number().orElseThrow())
                    .max()
                    .orElseThrow();
            model = model.with(chain.withArrivalRate(Quantity.of(random.nextDouble(0.02, 0.05) / longest))
                    .withRouting(new Routing(rows, entry, List.of())));
        }
        return model;
    }

    /** Three stations and a router. The closed chains c0 and c1 share their jobs, and so do any c2 and c3. */
    public static Model switching(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = Model.named("switching " + seed);
        int chains = 2 + random.nextInt(3);
        for (int k = 0; k < 3; k++) {
            Station station = station("S" + k, random.nextInt(7), random);
            boolean copied = k == 1 && random.nextBoolean();
            model = model.with(copied ? station.withDetails(station.details().withCopies(Quantity.of(2))) : station);
        }
        model = model.with(Station.junction("R", Junction.ROUTER));
        int empty = random.nextInt(2);
        for (int r = 0; r < chains; r++) {
            int jobs = r < 2 ? (r == empty ? (chains == 2 ? random.nextInt(2) : 0) : 2) : 3 - r;
            Chain chain = throughRouter(Chain.closed("c" + r, jobs), random);
            model = model.with((r ^ 1) < chains ? becoming(chain, "c" + (r ^ 1), r % 2 == 0, random) : chain);
        }
        return model;
    }

    private static Chain throughRouter(Chain chain, SplittableRandom random) {
        double split = (1 + random.nextInt(7)) / 8.0;
        Routing routing = Routing.NONE
                .withRow("S0", Map.of("R", Quantity.of(1)))
                .withRow("R", Maps.with(Map.of("S1", Quantity.of(split)), "S2", Quantity.of(1 - split)))
                .withRow("S1", Map.of(random.nextBoolean() ? "S2" : "S0", Quantity.of(1)))
                .withRow(
                        "S2",
                        Maps.with(
                                Map.of("S0", Quantity.of(0.75)), random.nextBoolean() ? "S2" : "R", Quantity.of(0.25)));
        Chain routed = chain.withRouting(routing);
        for (int k = 0; k < 3; k++) {
            routed = routed.withService("S" + k, Math.exp(random.nextDouble(-2, 2)));
        }
        return routed.withService("R", 0);
    }

    private static Chain becoming(Chain chain, String other, boolean mayBeCertain, SplittableRandom random) {
        String station = List.of("S0", "S1", "S2", "R").get(random.nextInt(4));
        double probability = mayBeCertain && random.nextBoolean() ? 1 : random.nextDouble(0.1, 0.9);
        return chain.withDetails(chain.details().withBecomes(Map.of(station, Map.of(other, Quantity.of(probability)))));
    }

    /** Single servers and a delay, all of which every chain visits. */
    public static Model dense(int queues, int chains, int jobsEach) {
        SplittableRandom random = new SplittableRandom(queues);
        Model model = Model.named("dense").with(Station.delay("Think"));
        for (int k = 0; k < queues; k++) {
            model = model.with(Station.queue("Q" + k));
        }
        for (int r = 0; r < chains; r++) {
            Chain chain = Chain.closed("c" + r, jobsEach);
            for (Station station : model.stations()) {
                chain = chain.withService(station.name(), random.nextInt(1, 100));
            }
            model = model.with(chain);
        }
        return model;
    }

    private static Station station(String name, int type, SplittableRandom random) {
        Station queue = Station.queue(name);
        return switch (type) {
            case 0 -> Station.delay(name);
            case 1, 2 -> queue;
            case 3, 4 -> queue.withServers(Quantity.of(2 + random.nextInt(4)));
            case 5 ->
                queue.withRates(new Rates.Table(random.doubles(1 + random.nextInt(4), 0.3, 3)
                        .mapToObj(Quantity::of)
                        .toList()));
            default ->
                queue.withRates(new Rates.Formula(List.of("n / (n + 2)", "1 / n", "sqrt(n)", "n / (1 + 0.1 * n * n)")
                        .get(random.nextInt(4))));
        };
    }
}
