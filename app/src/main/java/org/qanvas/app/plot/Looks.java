package org.qanvas.app.plot;

import java.util.List;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.analysis.Metric;
import org.qanvas.method.Solved;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

/** The looks of a model's chains and stations, which are the same in every chart. A chain and a bottleneck have the canvas's colours. */
public record Looks(Model model, List<String> bottlenecks) {
    public static Looks of(Solved solved) {
        return new Looks(solved.network().model(), Bottleneck.of(solved.network(), solved.means()));
    }

    /** The look of the chain that a result is about, or else that of its station. */
    public Look of(Metric metric) {
        List<String> names = metric.names();
        return switch (metric.kind().scope()) {
            case CHAIN -> ofChain(names.get(0));
            case STATION -> metric.isOfVisit() ? ofChain(names.get(1)) : ofStation(names.get(0));
            default -> Look.NEUTRAL;
        };
    }

    Look ofStation(String name) {
        Look own = Look.ofCategory(
                model.stations().stream().map(Station::name).toList().indexOf(name));
        return bottlenecks.contains(name) ? own.asBottleneck() : own;
    }

    private Look ofChain(String name) {
        return Look.ofChain(model.chains().stream().map(Chain::name).toList().indexOf(name));
    }
}
