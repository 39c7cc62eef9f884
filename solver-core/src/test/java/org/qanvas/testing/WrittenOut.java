package org.qanvas.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/** A model with each copy as a station of its own, which the solvers take with no knowledge of copies. */
public final class WrittenOut {
    private WrittenOut() {}

    public static Model withCopies(Model model, String station, int copies) {
        return Target.of(Target.Kind.COPIES, station).set(model, copies);
    }

    /** The names of a station's copies. */
    public static List<String> names(Model model, String station) {
        Quantity copies = model.station(station).orElseThrow().details().copies();
        int count = copies == null ? 1 : (int) copies.number().orElseThrow();
        return IntStream.range(0, count).mapToObj(i -> station + "_" + i).toList();
    }

    /** The formula for a station's jobs over all its copies. */
    public static String jobs(Model model, String station) {
        return names(model, station).stream()
                .map(name -> "n(" + name + ")")
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    /** Each copy gets an even share of the visits, of which a routed chain's are taken from its traffic equations. */
    public static Model of(Model model) {
        Network network = Network.of(model);
        Model result = Model.named(model.name());
        for (Station station : model.stations()) {
            for (String name : names(model, station.name())) {
                result = result.with(station.withName(name).withDetails(StationDetails.NONE));
            }
        }
        for (int r = 0; r < model.chains().size(); r++) {
            Chain chain = model.chains().get(r);
            Map<String, Quantity> service = new LinkedHashMap<>();
            Map<String, Quantity> visits = new LinkedHashMap<>();
            for (String station : chain.service().keySet()) {
                List<String> names = names(model, station);
                for (String name : names) {
                    service.put(name, chain.service().get(station));
                    visits.put(
                            name,
                            Quantity.of(
                                    network.chains().get(r).visits()[network.stationIndex(station)] / names.size()));
                }
            }
            result = result.with(chain.withRouting(Routing.NONE)
                    .withReference(null)
                    .withService(service)
                    .withVisits(visits));
        }
        return result;
    }

    /** Holds the means of a model with copies to those of its written-out twin. */
    public static void assertSameMeans(Model model, Solution actual, Solution expected) {
        String solver = actual.solver() + " ";
        expected.chains()
                .forEach((name, chain) ->
                        Cases.assertClose(solver + name, actual.chain(name).throughput(), chain.throughput()));
        actual.stations().forEach((name, station) -> {
            List<String> copies = names(model, name);
            StationResult one = expected.station(copies.get(0));
            Cases.assertClose(solver + name + " utilization", station.utilization(), one.utilization());
            Cases.assertClose(solver + name + " throughput", station.throughput(), copies.size() * one.throughput());
            one.chains()
                    .forEach((chain, visit) -> Cases.assertClose(
                            solver + name + " " + chain,
                            station.chains().get(chain).queueLength(),
                            copies.size() * visit.queueLength()));
        });
        if (actual.logNormalizingConstant().isPresent()) {
            double logConstant = expected.logNormalizingConstant().orElseThrow();
            assertThat(actual.logNormalizingConstant().getAsDouble())
                    .as(solver + "log G")
                    .isCloseTo(logConstant, within(1e-9 * Math.max(1, Math.abs(logConstant))));
        }
    }
}
