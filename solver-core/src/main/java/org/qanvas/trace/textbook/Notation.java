package org.qanvas.trace.textbook;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.trace.Symbol;

/** How a working writes a network's symbols and units. Stations and chains are numbered in the model's order, from 1. */
public final class Notation {
    private final Network network;
    private final boolean numbersStations;
    private final boolean numbersChains;

    private Notation(Network network, boolean numbersStations, boolean numbersChains) {
        this.network = network;
        this.numbersStations = numbersStations;
        this.numbersChains = numbersChains;
    }

    /** Stations and chains have numbers wherever there are several. */
    public static Notation numbered(Network network) {
        return new Notation(
                network, visited(network).length > 1, network.chains().size() > 1);
    }

    /** For the solvers of closed networks, whose steps call stations by their names and keep numbers for other things. */
    static Notation unnumbered(Network network) {
        return new Notation(network, false, false);
    }

    /** The stations that some chain comes to. */
    public static int[] visited(Network network) {
        return IntStream.range(0, network.stationCount())
                .filter(k -> network.chains().stream().anyMatch(chain -> chain.visits()[k] > 0))
                .toArray();
    }

    public String ofStation(String letter, int station) {
        return numbersStations ? letter + "_{" + (station + 1) + "}" : letter;
    }

    /** A chain's number stands above, unless no station needs the place below. */
    public String ofChain(String letter, int chain) {
        if (!numbersChains) {
            return letter;
        }
        return letter + (numbersStations ? "^{(" + (chain + 1) + ")}" : "_{" + (chain + 1) + "}");
    }

    public String ofVisit(String letter, RouteStop stop) {
        return ofChain(ofStation(letter, stop.station()), stop.chain());
    }

    /** The rate at a stop. It always has the station's number, which tells it from the chain's arrival rate. */
    public String ofFlow(RouteStop stop) {
        return "\\lambda_{" + (stop.station() + 1) + "}" + (numbersChains ? "^{(" + (stop.chain() + 1) + ")}" : "");
    }

    String ofLink(RouteStop from, RouteStop to) {
        String chains = (from.chain() + 1) + (from.chain() == to.chain() ? "" : "," + (to.chain() + 1));
        return "p_{" + (from.station() + 1) + "," + (to.station() + 1) + "}"
                + (numbersChains ? "^{(" + chains + ")}" : "");
    }

    /** A station's name, with the chain's if there are several. */
    public String name(RouteStop stop) {
        return network.stationName(stop.station())
                + (network.chains().size() > 1
                        ? " for " + network.chains().get(stop.chain()).name()
                        : "");
    }

    static Symbol number(String tex, String meaning, double value) {
        return new Symbol(tex, meaning, OptionalDouble.of(value), "");
    }

    Symbol time(String tex, String meaning, double value) {
        return new Symbol(
                tex, meaning, OptionalDouble.of(value), network.model().timeUnit());
    }

    Symbol rate(String tex, String meaning, double value) {
        String unit = network.model().timeUnit();
        return new Symbol(tex, meaning, OptionalDouble.of(value), unit.isEmpty() ? "" : "per " + unit);
    }

    /** A heading with the unit of a time after it. */
    public String withTimeUnit(String heading) {
        return withUnit(heading, "");
    }

    /** A heading with the unit of a rate after it. */
    public String withRateUnit(String heading) {
        return withUnit(heading, "per ");
    }

    private String withUnit(String heading, String prefix) {
        String unit = network.model().timeUnit();
        return unit.isEmpty() ? heading : heading + " (" + prefix + unit + ")";
    }
}
