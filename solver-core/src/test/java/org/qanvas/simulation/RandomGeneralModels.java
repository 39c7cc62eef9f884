package org.qanvas.simulation;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.testing.Simulated;

/** Seeded models that mix everything which takes product form away. Some deadlock or are overloaded, and a few aren't valid. */
final class RandomGeneralModels {
    private static final int QUEUES = 4;
    private static final List<String> DISCIPLINES = List.of("fcfs", "ps", "lcfs", "random", "lcfs-non-preemptive");
    private static final List<String> RULES = List.of("round-robin", "shortest-queue");

    private final SplittableRandom random;
    private final Set<Integer> withLines = new TreeSet<>();

    private RandomGeneralModels(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Jobs start at In, and a router sends them to a queue or to a fork, whose tasks pass S2 and S3. */
    static Model of(long seed) {
        RandomGeneralModels maker = new RandomGeneralModels(seed);
        String stations = IntStream.range(0, QUEUES).mapToObj(maker::station).collect(Collectors.joining(", "))
                + ", {'name': 'In', 'kind': 'delay'}, {'name': 'R', 'kind': 'router'}, {'name': 'F', 'kind': 'fork'}, {'name': 'J', 'kind': 'join'"
                + maker.maybe(", 'needed': 2") + "}";
        boolean isOpen = maker.random.nextBoolean();
        boolean switches = maker.random.nextInt(3) == 0;
        String chains = maker.chain("a", isOpen, switches ? "b" : "") + ", "
                + maker.chain("b", switches ? isOpen : maker.random.nextBoolean(), switches ? "a" : "");
        return Simulated.model(
                stations,
                chains,
                "'regions': [" + maker.maybe(maker.region("X") + maker.maybe(", " + maker.region("Y"))) + "]");
    }

    private String station(int number) {
        String limit = maybe(
                ", 'capacity': " + random.nextInt(2, 5) + ", 'whenFull': '" + pick(List.of("drop", "block")) + "'");
        String start = "{'name': 'S" + number + "'" + limit
                + (random.nextInt(4) == 0 ? ", 'copies': 2" + maybe(", 'balance': '" + pick(RULES) + "'") : "");
        if (random.nextInt(6) == 0) {
            return start + ", 'kind': 'delay'}";
        }
        String discipline = pick(DISCIPLINES);
        if (!discipline.equals("ps")) {
            withLines.add(number);
        }
        return start + ", 'kind': 'queue', 'discipline': '" + discipline + "'"
                + maybe(pick(List.of(", 'servers': 2", ", 'rates': [1, 1.5]")))
                + maybe(", 'priority': '"
                        + (discipline.equals("ps") || random.nextBoolean() ? "preemptive" : "non-preemptive") + "'")
                + "}";
    }

    private String chain(String name, boolean isOpen, String becomes) {
        String times = IntStream.range(0, QUEUES)
                .mapToObj(k -> "'S" + k + "': " + random.nextInt(1, 6) / 10.0)
                .collect(Collectors.joining(", "));
        String patience = isOpen
                ? withLines.stream()
                        .filter(k -> random.nextInt(3) == 0)
                        .map(k -> "'S" + k + "': 1")
                        .collect(Collectors.joining(", "))
                : "";
        String home = isOpen ? "" : "'In': 0.7, ";
        return "{'name': '" + name + "', "
                + (isOpen
                        ? "'arrivalRate': 0.4, 'entry': {'In': 0.5, 'R': 0.5}"
                        : "'reference': 'In', 'population': " + random.nextInt(1, 4))
                + ", 'priority': " + random.nextInt(2) + ", 'service': {'In': 2, 'R': 0, 'F': 0, 'J': 0, " + times
                + "}, 'patience': {" + patience + "}"
                + ", 'routing': {'In': {'R': 1}, 'R': {'S0': 0.4, 'S1': 0.3, 'F': 0.3}, 'F': {'S2': 2, 'S3': 1}, 'S2': {'J': 0.8, 'S3': 0.2}, 'S3': {'J': 1}, 'J': {"
                + home + "'S1': 0.3}"
                + ", 'S0': {" + home + "'S1': 0.3}, 'S1': {" + home + "'" + pick(List.of("S1", "S1", "R")) + "': 0.3}}"
                + maybe(", 'dispatch': {'R': '" + pick(RULES) + "'}")
                + maybe(", 'shapes': {'S0': {'kind': 'deterministic'}, 'S2': {'kind': 'erlang', 'phases': 2}}")
                + (becomes.isEmpty()
                        ? ""
                        : ", 'becomes': {'" + pick(List.of("In", "R", "S0", "J")) + "': {'" + becomes + "': 0.5}}")
                + "}";
    }

    private String region(String name) {
        return "{'name': '" + name + "', 'stations': ["
                + pick(List.of(
                        "'S0', 'S1'", "'S1'", "'F', 'S2', 'S3', 'J'", "'S2', 'S3'", "'S0', 'S1', 'F', 'S2', 'S3'"))
                + "], 'capacity': " + random.nextInt(2, 5) + ", 'whenFull': '" + pick(List.of("drop", "wait")) + "'}";
    }

    private String maybe(String text) {
        return random.nextBoolean() ? text : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
