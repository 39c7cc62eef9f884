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
        Network network = GeneralLosses.exportable(model);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(network, List.of("station", "kind", "servers", "rates"), "copies", CsvWriter::heading));
        if (network.chains().stream().anyMatch(chain -> !chain.open())) {
            rows.add(row(
                    network,
                    List.of("population", "", "", ""),
                    "",
                    chain -> chain.open() ? "" : Integer.toString(chain.population())));
        }
        if (!network.isClosed()) {
            rows.add(row(
                    network,
                    List.of("arrival rate", "", "", ""),
                    "",
                    chain -> chain.open() ? Numbers.exact(chain.arrivalRate()) : ""));
        }
        for (int station = 0; station < network.stationCount(); station++) {
            rows.add(stationRow(network, station));
        }
        return new Export(Delimited.BYTE_ORDER_MARK + Delimited.write(rows.stream(), ','), losses(model));
    }

    /** A chain's name, with a prefix if the reader would take it for a setting or strip a prefix from it. */
    private static String heading(Workload chain) {
        String name = chain.name();
        boolean reserved = CsvSetting.headed(name).isPresent() || name.startsWith(CsvColumns.CHAIN_PREFIX);
        return Delimited.guard(reserved ? CsvColumns.CHAIN_PREFIX + name : name);
    }

    private static List<String> stationRow(Network network, int station) {
        RateCurve rate = network.rates().get(station);
        // As a delay, a router could be taken for the reference station when the table is read.
        String kind = rate.isDelay() && !network.model().stations().get(station).isJunction() ? "delay" : "queue";
        String servers = rate.isServers() && !rate.isDelay() ? Integer.toString(rate.level()) : "";
        String rates = rate.isServers()
                ? ""
                : IntStream.rangeClosed(1, rate.level())
                        .mapToObj(n -> Numbers.exact(rate.at(n)))
                        .collect(Collectors.joining(" "));
        return row(
                network,
                List.of(Delimited.guard(network.stationName(station)), kind, servers, rates),
                Integer.toString(network.copies(station)),
                chain -> chain.listed()[station] ? Numbers.exact(chain.demand(station)) : "");
    }

    private static List<String> losses(Model model) {
        List<String> losses = Export.commonLosses(model, 0);
        if (model.chains().stream()
                .anyMatch(chain -> !chain.routing().isEmpty() || !chain.visits().isEmpty())) {
            losses.add(
                    "Routing and visits are multiplied into the demands, so a station's throughput will count cycles and not visits.");
        }
        if (!model.description().isBlank() || model.chains().stream().anyMatch(chain -> chain.reference() != null)) {
            losses.add("The description and the reference stations are left out.");
        }
        return losses;
    }

    /** The column of copies is left out unless a station has some. */
    private static List<String> row(
            Network network, List<String> start, String copies, Function<Workload, String> cell) {
        Stream<String> settings =
                network.hasCopies() ? Stream.concat(start.stream(), Stream.of(copies)) : start.stream();
        return Stream.concat(settings, network.chains().stream().map(cell)).toList();
    }
}
