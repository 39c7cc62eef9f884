package org.qanvas.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Spelling;

/** The counts of the joint distribution that some options describe. */
public final class JointAxes {
    private JointAxes() {}

    public static List<Coordinate> of(Network network, SolveOptions options) {
        if (options.joint() == SolveOptions.Joint.NONE) {
            return List.of();
        }
        List<String> names =
                network.model().stations().stream().map(Station::name).toList();
        for (String name : options.jointStations()) {
            if (!names.contains(name)) {
                throw new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "There is no station '" + Spelling.excerpt(name) + "'." + Spelling.suggest(name, names));
            }
        }
        return IntStream.range(0, names.size())
                .filter(k -> options.jointStations().isEmpty()
                        || options.jointStations().contains(names.get(k)))
                .boxed()
                .flatMap(k -> options.joint() == SolveOptions.Joint.AGGREGATE
                        ? Stream.of(Coordinate.total(k))
                        : byChain(network, k))
                .toList();
    }

    private static Stream<Coordinate> byChain(Network network, int station) {
        return IntStream.range(0, network.chains().size())
                .filter(r -> network.chains().get(r).listed()[station])
                .mapToObj(r -> new Coordinate(station, r));
    }

    public static JointDistribution.Axis named(Network network, Coordinate count) {
        return new JointDistribution.Axis(
                network.stationName(count.station()),
                count.isTotal()
                        ? Optional.empty()
                        : Optional.of(network.chains().get(count.chain()).name()));
    }
}
