package org.qanvas.markov;

import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.dynamics.Stop;
import org.qanvas.method.Run;

/** Every {@link Tally} of a chain, summed over some of its states with their probabilities. All terms are positive. */
final class Totals {
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final double[] sums;

    /** Sums over the states that {@code states} numbers. */
    Totals(StateSpace space, double[] probabilities, IntStream states, Run run) {
        StateLayout layout = space.layout;
        sums = new double
                [Tally.KINDS
                        * (layout.stops.all().size()
                                + layout.network.stationCount()
                                + layout.network.rules().regions().size())];
        double[] byEffect = new double[space.effects().size()];
        LiveState live = new LiveState(layout);
        // Unless jobs are held, what a node adds depends on its own part alone, and is worked out once for that.
        double[] byPart = new double[layout.parts.size()];
        int[] examples = new int[byPart.length];
        RateMatrix rates = space.rates();
        states.filter(state -> probabilities[state] > 0).forEach(number -> {
            check(number, run);
            int[] state = space.state(number);
            if (state[layout.held] == StateLayout.EMPTY
                    && layout.network.rules().regions().isEmpty()) {
                for (int node = 0; node < layout.held; node++) {
                    byPart[state[node]] += probabilities[number];
                    examples[state[node]] = number;
                }
            } else {
                addState(live, state, probabilities[number]);
            }
            for (int at = rates.first(number); at < rates.first(number + 1); at++) {
                byEffect[space.effectOf(at)] += probabilities[number] * rates.rate(at);
            }
        });
        for (int part = StateLayout.EMPTY + 1; part < byPart.length; part++) {
            check(part, run);
            if (byPart[part] > 0) {
                addPart(live, space.state(examples[part]), part, byPart[part]);
            }
        }
        for (int effect = 0; effect < byEffect.length; effect++) {
            int[] counted = space.effects().get(effect);
            for (int i = 1; i < counted.length; i++) {
                sums[counted[i]] += byEffect[effect];
            }
        }
    }

    private static void check(int step, Run run) {
        if (step % STEPS_BETWEEN_CHECKS == 0) {
            run.check();
        }
    }

    private void addPart(LiveState live, int[] example, int part, double probability) {
        live.load(example);
        int node = 0;
        while (example[node] != part) {
            node++;
        }
        addNode(live, live.nodes[node], live.layout.parts.get(part), probability);
    }

    private void addState(LiveState live, int[] state, double probability) {
        StateLayout layout = live.layout;
        live.load(state);
        for (Node node : live.nodes) {
            addNode(live, node, layout.parts.get(state[node.index]), probability);
        }
        addHeld(layout, layout.parts.get(state[layout.held]), probability);
        for (int region = 0; region < layout.network.rules().regions().size(); region++) {
            sums[Tally.INSIDE.of(region)] +=
                    probability * live.dynamics.regions().inside(region);
        }
    }

    private void addNode(LiveState live, Node node, int[] code, double probability) {
        for (int crowd = 0; crowd < NodeCode.crowds(code); crowd++) {
            int stop = NodeCode.stop(code, crowd);
            double jobs = probability * NodeCode.size(code, crowd);
            double speed =
                    NodeCode.waits(code, crowd) ? 0 : live.clocks.speed(node.index, live.layout.stop(stop).chain);
            sums[Tally.PRESENT.of(stop)] += jobs;
            sums[Tally.AT_SERVERS.of(stop)] += jobs * speed;
            sums[Tally.WAITING.of(stop)] += jobs * (1 - speed);
        }
        int busy = Math.min(node.count(), node.servers);
        sums[Tally.BUSY.of(node.station)] += probability * busy;
        sums[Tally.BEYOND.of(node.station)] += probability * (node.count() - busy);
    }

    private void addHeld(StateLayout layout, int[] code, double probability) {
        for (int crowd = 0; crowd < HeldCode.crowds(code); crowd++) {
            int stop = HeldCode.stop(code, crowd);
            double jobs = probability * HeldCode.size(code, crowd);
            if (HeldCode.node(code, crowd) == HeldCode.NOWHERE) {
                sums[Tally.AWAY.of(layout.stop(stop).chain)] += jobs;
            } else {
                sums[Tally.PRESENT.of(stop)] += jobs;
                sums[Tally.AT_SERVERS.of(stop)] += jobs;
            }
            if (HeldCode.region(code, crowd) != HeldCode.NOWHERE) {
                sums[Tally.OUTSIDE.of(HeldCode.region(code, crowd))] += jobs;
            }
        }
    }

    double of(Tally tally, int index) {
        return sums[tally.of(index)];
    }

    double over(Tally tally, List<Stop> stops) {
        return stops.stream().mapToDouble(stop -> of(tally, stop.index)).sum();
    }

    /** The largest share that one of these totals is of the same total in others, if that is large enough to have digits. */
    double largestShareOf(Totals whole) {
        return IntStream.range(0, sums.length)
                .filter(i -> whole.sums[i] > Settling.LEAST_PROMISED)
                .mapToDouble(i -> sums[i] / whole.sums[i])
                .max()
                .orElse(0);
    }
}
