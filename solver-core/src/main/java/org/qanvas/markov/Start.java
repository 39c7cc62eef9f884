package org.qanvas.markov;

import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.NodeCode;
import org.qanvas.method.Run;

/**
 * The states at time 0, with their probabilities. The jobs are placed first. Then their first phases are chosen, and services that
 * take no time are finished, one job at a step, so that ways which lead to the same state are followed once.
 */
final class Start {
    /** The steps that a job may take in no time, on average, before it is taken to go round for ever. */
    private static final int MOST_STEPS_PER_JOB = 100;

    private final LiveState live;
    private final Events events;
    private final StateLayout layout;

    /** A buffer is equal to one with the same numbers, which an array is not. */
    private final Map<IntBuffer, Double> settled = new LinkedHashMap<>();

    private Map<IntBuffer, Double> open = new LinkedHashMap<>();

    private Start(LiveState live) {
        this.live = live;
        events = new Events(live);
        layout = live.layout;
    }

    /** By state, its probability. The live state must be new. */
    static Map<IntBuffer, Double> of(LiveState live, Run run) {
        Start start = new Start(live);
        live.clocks.startsServices = false;
        start.chooseSources(start.placed());
        for (long steps = 0; !start.open.isEmpty(); steps++) {
            run.check();
            if (steps > (long) MOST_STEPS_PER_JOB * live.layout.network.population()) {
                throw Branches.endless();
            }
            Map<IntBuffer, Double> before = start.open;
            start.open = new LinkedHashMap<>();
            before.forEach((state, probability) -> start.step(state.array(), probability));
        }
        live.clocks.startsServices = true;
        return start.settled;
    }

    /** Chance has no more part in this than whom a last-come queue interrupts, and any order of the first jobs will do. */
    private int[] placed() {
        live.happenings.begin(0);
        live.branches.takeFirstOptions(live.dynamics::placeClosedJobs);
        return live.after(new int[layout.length()]).clone();
    }

    private void chooseSources(int[] placed) {
        do {
            live.load(placed);
            live.happenings.begin(0);
            for (int source = 0; source < layout.times.sources.length; source++) {
                live.clocks.moveSource(source, PhasedTime.FRESH);
            }
            add(open, live.after(placed), live.branches.probability());
        } while (live.branches.next());
    }

    private void step(int[] state, double probability) {
        do {
            live.load(state);
            live.happenings.begin(0);
            boolean hasChanged = events.finishAnInstant() || chooseAPhase();
            add(hasChanged ? open : settled, live.after(state), probability * live.branches.probability());
        } while (live.branches.next());
    }

    private boolean chooseAPhase() {
        for (Node node : live.nodes) {
            Job job = NodeCode.anyServed(
                    node, served -> layout.times.service(served.stop().index).isUndecided(Marks.phase(served.mark)));
            if (job != null) {
                live.happenings.touched.add(node.index);
                live.clocks.begin(job);
                return true;
            }
        }
        return false;
    }

    private static void add(Map<IntBuffer, Double> states, int[] state, double probability) {
        states.merge(IntBuffer.wrap(state.clone()), probability, Double::sum);
    }
}
