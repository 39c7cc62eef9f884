package org.qanvas.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Counters;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.dynamics.Stop;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;

/** Says what tells a state from others with the same counts, such as "Desk: urgent | 2 × bulk" for the jobs in service and in line. */
final class StateWords {
    private final StateLayout layout;
    private final Network network;
    private final List<String> words = new ArrayList<>();

    StateWords(StateLayout layout) {
        this.layout = layout;
        network = layout.network;
    }

    String of(int[] state) {
        for (int station = 0; station < network.stationCount(); station++) {
            addStation(state, station);
        }
        addHeld(layout.parts.get(state[layout.held]));
        addMemory(layout.parts.get(state[layout.memory]));
        return String.join("; ", words);
    }

    private void addStation(int[] state, int station) {
        int first = layout.firstNode(station);
        List<String> copies = IntStream.range(first, layout.firstNode(station + 1))
                .mapToObj(node -> {
                    String jobs = jobsAt(station, layout.parts.get(state[node]));
                    return jobs.isEmpty() && network.copies(station) > 1
                            ? Integer.toString(layout.jobsAt(state, node, Coordinate.ALL_CHAINS))
                            : jobs;
                })
                .toList();
        if (!copies.equals(List.of(""))) {
            words.add(network.stationName(station) + ": " + String.join(" + ", copies));
        }
    }

    private String jobsAt(int station, int[] code) {
        boolean hasLine = IntStream.range(0, NodeCode.crowds(code)).anyMatch(crowd -> NodeCode.waits(code, crowd));
        boolean isMixed = IntStream.range(0, NodeCode.crowds(code))
                        .map(crowd -> NodeCode.stop(code, crowd))
                        .distinct()
                        .count()
                > 1;
        boolean namesChains = isMixed && (hasLine || layout.times.hasPhases(station));
        String served = crowds(code, false, namesChains);
        String waiting = crowds(code, true, namesChains);
        return waiting.isEmpty() ? served : (served + " | " + waiting).strip();
    }

    private String crowds(int[] code, boolean waiting, boolean namesChains) {
        List<String> crowds = new ArrayList<>();
        for (int crowd = 0; crowd < NodeCode.crowds(code); crowd++) {
            Stop stop = layout.stop(NodeCode.stop(code, crowd));
            PhasedTime time = layout.times.service(stop.index);
            int phase = Marks.phase(NodeCode.mark(code, crowd));
            boolean hasPhase = time.phases() > 1 && (!waiting || phase != PhasedTime.FRESH);
            String kind = ((namesChains ? network.chains().get(stop.chain).name() : "")
                            + (hasPhase ? " phase " + time.number(phase) : ""))
                    .strip();
            if (NodeCode.waits(code, crowd) == waiting && !kind.isEmpty()) {
                crowds.add(several(NodeCode.size(code, crowd), kind));
            }
        }
        return String.join(", ", crowds);
    }

    private static String several(int count, String kind) {
        return count == 1 ? kind : count + " × " + kind;
    }

    private void addHeld(int[] code) {
        for (int crowd = 0; crowd < HeldCode.crowds(code); crowd++) {
            Stop stop = layout.stop(HeldCode.stop(code, crowd));
            String who = HeldCode.size(code, crowd)
                    + (network.chains().size() > 1
                            ? " " + network.chains().get(stop.chain).name()
                            : "");
            String target = network.stationName(layout.stop(HeldCode.target(code, crowd)).station);
            if (HeldCode.region(code, crowd) != HeldCode.NOWHERE) {
                words.add(who + " outside "
                        + network.rules()
                                .regions()
                                .get(HeldCode.region(code, crowd))
                                .name());
            } else {
                words.add(who
                        + (HeldCode.node(code, crowd) == HeldCode.NOWHERE
                                ? ""
                                : " at " + network.stationName(stop.station))
                        + " blocked by " + target);
            }
        }
    }

    private void addMemory(int[] code) {
        Counters counters = new LiveState(layout).counters();
        IntUnaryOperator value = at -> at < code.length ? code[at] : 0;
        for (int turn = 0; turn < counters.turnStations().size(); turn++) {
            words.add(
                    network.stationName(counters.turnStations().get(turn)) + ": turn " + (value.applyAsInt(turn) + 1));
        }
        int at = counters.size();
        for (int source = 0; source < layout.times.sources.length; source++, at++) {
            PhasedTime time = layout.times.arrivals(source);
            if (time.phases() > 1) {
                String whose = layout.times.sources.length > 1
                        ? " of "
                                + network.chains()
                                        .get(layout.times.sources[source])
                                        .name()
                        : "";
                words.add("arrivals" + whose + ": phase " + time.number(value.applyAsInt(at)));
            }
        }
        for (Stop stop : layout.stops.all()) {
            int next = layout.times.service(stop.index).isBursty ? value.applyAsInt(at++) : PhasedTime.FRESH;
            if (next != PhasedTime.FRESH) {
                words.add(network.stationName(stop.station) + ": next in phase " + next);
            }
        }
    }
}
