package org.qanvas.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.util.Delimited;
import org.qanvas.util.Numbers;

/** Writes a complete model as a table of demands. */
final class CsvWriter {
    private CsvWriter() {}

    static Export write(Model model) {
        Network network = Network.of(model).requireProductForm();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                network,
                List.of("station", "kind", "servers", "rates"),
                chain -> Delimited.guard(
                        CsvReader.SETTING.matcher(chain.name()).matches()
                                        || chain.name().startsWith("chain: ")
                                ? "chain: " + chain.name()
                                : chain.name())));
        if (network.chains().stream().anyMatch(chain -> !chain.open())) {
            rows.add(row(
                    network,
                    List.of("population", "", "", ""),
                    chain -> chain.open() ? "" : Integer.toString(chain.population())));
        }
        if (!network.isClosed()) {
            rows.add(row(
                    network,
                    List.of("arrival rate", "", "", ""),
                    chain -> chain.open() ? Numbers.exact(chain.arrivalRate()) : ""));
        }
        for (int station = 0; station < network.stationCount(); station++) {
            int k = station;
            RateCurve rate = network.rates().get(k);
            String rates = rate.isServers()
                    ? ""
                    : IntStream.rangeClosed(1, rate.level())
                            .mapToObj(n -> Numbers.exact(rate.at(n)))
                            .collect(Collectors.joining(" "));
            rows.add(row(
                    network,
                    List.of(
                            Delimited.guard(network.stationName(k)),
                            rate.isDelay() ? "delay" : "queue",
                            rate.isServers() && !rate.isDelay() ? Integer.toString(rate.level()) : "",
                            rates),
                    chain -> chain.listed()[k] ? Numbers.exact(chain.demand(k)) : ""));
        }
        List<String> losses = Export.commonLosses(model, 0);
        if (model.chains().stream()
                .anyMatch(chain -> !chain.routing().isEmpty() || !chain.visits().isEmpty())) {
            losses.add(
                    "Routing and visits are multiplied into the demands, so a station's throughput will count cycles and not visits.");
        }
        if (!model.description().isBlank() || model.chains().stream().anyMatch(chain -> chain.reference() != null)) {
            losses.add("The description and the reference stations are left out.");
        }
        return new Export(Delimited.BYTE_ORDER_MARK + Delimited.write(rows.stream(), ','), losses);
    }

    private static List<String> row(Network network, List<String> start, Function<Workload, String> cell) {
        return Stream.concat(start.stream(), network.chains().stream().map(cell))
                .toList();
    }
}
