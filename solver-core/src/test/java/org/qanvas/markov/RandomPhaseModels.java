package org.qanvas.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.testing.Simulated;

/** Seeded models with a few thousand states at most, which mix all that the chain takes. Some deadlock. */
final class RandomPhaseModels {
    private static final int QUEUES = 2;
    private static final List<String> DISCIPLINES =
            List.of("fcfs", "fcfs", "ps", "lcfs", "random", "lcfs-non-preemptive");
    private static final List<String> RULES = List.of("round-robin", "shortest-queue");
    private static final String BURSTY =
            "{'kind': 'markovian', 'd0': [[-4.5, 0.3], [0.1, -0.7]], 'd1': [[4, 0.2], [0.1, 0.5]]}";
    private static final List<String> SHAPES =
            List.of("{'kind': 'erlang', 'phases': 2}", "{'kind': 'hyperexponential', 'scv': 3}", BURSTY);

    private final SplittableRandom random;
    private final boolean isOpen;
    private final List<Integer> withLines = new ArrayList<>();

    private RandomPhaseModels(long seed) {
        random = new SplittableRandom(seed);
        isOpen = random.nextBoolean();
    }

    /** A router sends jobs to S0 or S1. Closed ones think at In between their rounds. */
    static Model of(long seed) {
        RandomPhaseModels maker = new RandomPhaseModels(seed);
        String stations = IntStream.range(0, QUEUES).mapToObj(maker::station).collect(Collectors.joining(", "))
                + ", {'name': 'R', 'kind': 'router'}, {'name': 'In', 'kind': 'delay'}";
        boolean switches = maker.random.nextInt(4) == 0;
        String chains = maker.chain("a", maker.isOpen, switches ? "b" : "") + ", "
                + maker.chain("b", maker.isOpen && (switches || maker.random.nextBoolean()), switches ? "a" : "");
        return Simulated.model(stations, chains, "'regions': [" + maker.oneIn(3, maker.region()) + "]");
    }

    private String station(int number) {
        boolean hasCopies = random.nextInt(5) == 0;
        String limit = ", 'capacity': " + random.nextInt(1, hasCopies ? 3 : 4) + ", 'whenFull': '"
                + pick(List.of("drop", "block")) + "'";
        String start = "{'name': 'S" + number + "'" + (isOpen ? limit : oneIn(2, limit))
                + (hasCopies ? ", 'copies': 2" + oneIn(2, ", 'balance': '" + pick(RULES) + "'") : "");
        if (random.nextInt(8) == 0) {
            return start + ", 'kind': 'delay'}";
        }
        String discipline = pick(DISCIPLINES);
        if (!discipline.equals("ps")) {
            withLines.add(number);
        }
        return start + ", 'kind': 'queue', 'discipline': '" + discipline + "'"
                + oneIn(2, pick(List.of(", 'servers': 2", ", 'servers': 2", ", 'rates': [1, 1.5]")))
                + oneIn(
                        2,
                        ", 'priority': '"
                                + (discipline.equals("ps") || random.nextBoolean() ? "preemptive" : "non-preemptive")
                                + "'")
                + "}";
    }

    private String chain(String name, boolean open, String becomes) {
        String times = IntStream.range(0, QUEUES)
                .mapToObj(k -> "'S" + k + "': " + random.nextInt(k == 0 ? 2 : 0, 12) / 10.0)
                .collect(Collectors.joining(", "));
        String patience = withLines.stream()
                .filter(k -> open && random.nextInt(3) == 0)
                .map(k -> "'S" + k + "': 1")
                .collect(Collectors.joining(", "));
        String home = open ? "" : "'In': 0.7, ";
        return "{'name': '" + name + "', "
                + (open
                        ? "'arrivalRate': 0.6, 'entry': {'R': 1}" + oneIn(4, ", 'arrivals': " + pick(SHAPES))
                        : "'reference': '" + pick(List.of("In", "In", "S0")) + "', 'population': "
                                + random.nextInt(1, 3))
                + ", 'priority': " + random.nextInt(2)
                + ", 'service': {'R': 0, " + (open ? "" : "'In': 1, ") + times + "}, 'patience': {" + patience + "}"
                + ", 'routing': {" + (open ? "" : "'In': {'R': 1}, ") + "'R': {'S0': 0.6, 'S1': 0.4}, 'S0': {" + home
                + "'" + pick(List.of("S1", "S1", "S0")) + "': 0.3}, 'S1': {"
                + (open ? oneIn(4, "'R': 0.2") : "'In': 1") + "}}"
                + oneIn(3, ", 'dispatch': {'R': '" + pick(RULES) + "'}")
                + oneIn(2, ", 'shapes': {'S" + random.nextInt(QUEUES) + "': " + pick(SHAPES) + "}")
                + (becomes.isEmpty()
                        ? ""
                        : ", 'becomes': {'" + pick(List.of("R", "S0")) + "': {'" + becomes + "': 0.5}}")
                + "}";
    }

    private String region() {
        return "{'name': 'X', 'stations': [" + pick(List.of("'S0', 'S1'", "'S1'", "'S0'")) + "], 'capacity': "
                + random.nextInt(1, 4) + ", 'whenFull': 'drop'}";
    }

    private String oneIn(int cases, String text) {
        return random.nextInt(cases) == 0 ? text : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
