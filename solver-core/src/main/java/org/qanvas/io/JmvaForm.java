package org.qanvas.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.model.Rates;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.util.Numbers;

/** A network as JMVA must be given it to find the same numbers, and what is lost on the way. */
record JmvaForm(Network network) {
    /** The chains to write. JMVA refuses a class with no jobs, so those are left out, unless all chains are empty. */
    List<Workload> chains() {
        List<Workload> busy = network.chains().stream()
                .filter(chain -> chain.population() > 0 || chain.arrivalRate() > 0)
                .toList();
        return busy.isEmpty() ? network.chains() : busy;
    }

    /**
     * Whether a station is written with a service time for each number of jobs. JMVA takes such a list only with closed
     * jobs.
     */
    boolean hasTimeList(int station) {
        return dependsOnLoad(station) && network.population() > 0;
    }

    boolean hasAnyTimeList() {
        return IntStream.range(0, network.stationCount()).anyMatch(this::hasTimeList);
    }

    /** A rate formula counts even if it is constant over the jobs that there are, since a sweep may bring more. */
    private boolean dependsOnLoad(int station) {
        RateCurve rate = network.rates().get(station);
        return !rate.isServers()
                && (!rate.isFixed() || network.model().stations().get(station).rates() instanceof Rates.Formula);
    }

    /**
     * The rates to write. A load-dependent station that can't have a list gets the constant rate that it has when full.
     */
    RateCurve rates(int station) {
        RateCurve rate = network.rates().get(station);
        return rate.isServers() || hasTimeList(station) ? rate : RateCurve.of(rate.at(rate.level()));
    }

    /**
     * Whether a chain's visits to a station are written as one long visit. JMVA counts a class's throughput at its
     * reference station, so that station must have one visit a cycle.
     */
    private static boolean mergesVisits(Workload chain, int station) {
        return !chain.open() && station == chain.reference() && chain.visits()[station] != 1;
    }

    static double visits(Workload chain, int station) {
        return mergesVisits(chain, station) ? 1 : chain.visits()[station];
    }

    static double service(Workload chain, int station) {
        return mergesVisits(chain, station) ? chain.demand(station) : chain.service()[station];
    }

    List<String> losses() {
        List<String> losses = new ArrayList<>();
        List<Workload> written = chains();
        for (Workload chain : network.chains()) {
            if (chain.population() == 0 && chain.arrivalRate() == 0) {
                losses.add(
                        written.size() < network.chains().size()
                                ? "Left out: the chain '" + chain.name() + "', since JMVA takes no class without jobs."
                                : "JMVA will refuse the chain '" + chain.name() + "' until it has jobs.");
            } else if (mergesVisits(chain, chain.reference())) {
                losses.add(
                        "The visits of '" + chain.name() + "' to its reference station '"
                                + network.stationName(chain.reference())
                                + "' are written as one long visit, so that JMVA gives the same class throughput. That station's throughput will count cycles.");
            }
        }
        IntStream.range(0, network.stationCount())
                .mapToObj(this::loss)
                .flatMap(Optional::stream)
                .forEach(losses::add);

        if (network.rates().stream().anyMatch(rate -> rate.isServers() && rate.isLoadDependent())) {
            losses.add("JMVA only approximates stations with several servers, so its results will differ.");
        }
        return losses;
    }

    private Optional<String> loss(int station) {
        RateCurve rate = network.rates().get(station);
        String name = "'" + network.stationName(station) + "'";
        if (rate.isServers() || (rate.isFixed() && !hasTimeList(station))) {
            return Optional.empty();
        }
        if (!hasTimeList(station)) {
            return Optional.of(
                    "Left out: the rates of " + name
                            + ", since JMVA can't load a load-dependent station without closed jobs. It is written with the rate that it has when full, so the results will differ.");
        }
        String cut = "Left out: the rates of " + name + " past " + Numbers.count(network.population(), "job")
                + ", since JMVA takes one for each closed job.";
        if (network.openLoad(station) > 0) {
            return Optional.of((rate.level() > network.population() ? cut + " " : "") + "JMVA may not solve " + name
                    + ", a load-dependent station that open classes visit, so the results may differ.");
        }
        return rate.level() > network.population() ? Optional.of(cut) : Optional.empty();
    }
}
