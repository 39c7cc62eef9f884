package org.qanvas.singlequeue;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.States;
import org.qanvas.method.TimeLaw;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;

/** A network that was solved by the closed form of its one queue. Thread-safe. */
final class SingleQueueSolved implements Solved {
    private final Network network;
    private final ClosedForm form;
    private final Solution means;
    private @Nullable States states;

    SingleQueueSolved(Network network, ClosedForm form, Solution means) {
        this.network = network;
        this.form = form;
        this.means = means;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Solution means() {
        return means;
    }

    @Override
    public synchronized States states() {
        if (states == null) {
            states = new QueueStates(
                    network,
                    form,
                    clause -> SingleQueue.ID + " can't give that: " + clause + ". Choose another solver.");
        }
        return states;
    }

    @Override
    public Optional<TimeLaw> responseTimes(int chain, Run run) {
        return form.queue().classOf(chain).flatMap(own -> form.responseTimes(own, run));
    }

    @Override
    public Optional<TimeLaw> waitingTimes(int station, Run run) {
        return station == form.queue().station() ? form.waitingTimes(run) : Optional.empty();
    }
}
