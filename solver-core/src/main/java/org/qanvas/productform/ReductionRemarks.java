package org.qanvas.productform;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qanvas.network.ChainFamily;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.util.Numbers;

/** Tells the reader of a solver's steps where its numbers are not those that the user wrote. */
final class ReductionRemarks {
    private ReductionRemarks() {}

    static List<String> of(Reduction reduction) {
        Network network = reduction.network();
        ClosedNetwork closed = reduction.closed();
        List<String> remarks = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            ChainFamily family = network.chains().get(r).family();
            if (family.switches()
                    && family.first() == r
                    && !network.chains().get(r).open()) {
                remarks.add(ofFamily(network, family));
            }
        }
        for (int k = 0; k < closed.stations(); k++) {
            String name = closed.stationNames().get(k);
            RateCurve written = network.rates().get(network.stationIndex(name));
            if (closed.rate(k).copies() > 1) {
                remarks.add("The " + Numbers.count(closed.rate(k).copies()) + " copies of " + name
                        + " count as one load-dependent station, whose rate with n jobs is theirs together.");
            }
            if (network.openLoad(network.stationIndex(name)) > 0 && !written.isDelay()) {
                remarks.add("Open chains take part of " + name + ", so closed ones see it slower.");
            } else if (closed.isDelay(k) && !written.isDelay()) {
                remarks.add(name + " has a server for every job, so it counts as a delay.");
            } else if (closed.rate(k).isFixed() && written.at(1) != 1) {
                remarks.add("The fixed rate of " + name + " is divided into its demands.");
            }
        }
        return remarks;
    }

    private static String ofFamily(Network network, ChainFamily family) {
        String names = family.chains().stream()
                .map(r -> network.chains().get(r).name())
                .collect(Collectors.joining(" and "));
        return "The chains " + names
                + " share their jobs, so they count as one chain with the sum of their demands. At each station they divide its jobs as they do its demand.";
    }
}
