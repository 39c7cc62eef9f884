package org.qanvas.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.util.Numbers;

/** Refuses closed jobs for which the stations and regions that they visit have no room at all. */
final class RoomCheck {
    /** The jobs of a family, and the stations that they visit. No job stays at a router, so those are left out. */
    private record Circuit(String chain, int jobs, BitSet stations) {}

    private final Model model;
    private final Rules rules;
    private final List<Integer> copies;
    private final List<Circuit> circuits = new ArrayList<>();

    RoomCheck(Model model, List<Workload> chains, Rules rules, List<Integer> copies) {
        this.model = model;
        this.rules = rules;
        this.copies = copies;
        for (Workload chain : chains) {
            if (chain.population() > 0) {
                BitSet stations = new BitSet();
                chain.family()
                        .chains()
                        .forEach(r -> IntStream.range(0, copies.size())
                                .filter(k -> chains.get(r).visits()[k] > 0
                                        && rules.stations().get(k).junction() != Junction.ROUTER)
                                .forEach(stations::set));
                circuits.add(new Circuit(chain.name(), chain.population(), stations));
            }
        }
    }

    void check() {
        rules.regions().forEach(this::checkRegion);
        circuits.stream()
                // Jobs that wait outside a region need no place at a station.
                .filter(circuit -> circuit.stations().stream()
                        .allMatch(k -> rules.stations().get(k).isFinite()
                                && rules.regionsAround(k).isEmpty()))
                .forEach(this::checkStations);
    }

    private void checkRegion(RegionRules region) {
        long jobs = jobsConfinedTo(region.stations()::contains);
        if (jobs > region.capacity()) {
            throw RegionEvaluator.fault(
                    Cause.CONFLICT,
                    region.name(),
                    region.stations().stream().map(this::name),
                    "It has room for " + Numbers.count(region.capacity()) + " of the " + Numbers.count((double) jobs)
                            + " closed jobs that never leave it, so the others would wait for ever. Raise its capacity, or take a station that they visit out of it.");
        }
    }

    private void checkStations(Circuit circuit) {
        long room = circuit.stations().stream()
                .mapToLong(k -> (long) rules.stations().get(k).capacity() * copies.get(k))
                .sum();
        long jobs = jobsConfinedTo(circuit.stations()::get);
        if (jobs > room) {
            throw new ModelException(List.of(Problem.of(
                    Cause.CONFLICT,
                    Element.chain(circuit.chain()),
                    "The stations that it visits have room for " + Numbers.count((double) room) + " of the "
                            + Numbers.count((double) jobs)
                            + " closed jobs that stay among them. Raise a capacity, or lower the population.",
                    circuit.stations().stream()
                            .mapToObj(k -> Element.station(name(k)))
                            .toArray(Element[]::new))));
        }
    }

    private long jobsConfinedTo(IntPredicate inside) {
        return circuits.stream()
                .filter(circuit -> circuit.stations().stream().allMatch(inside))
                .mapToLong(Circuit::jobs)
                .sum();
    }

    private String name(int station) {
        return model.stations().get(station).name();
    }
}
