package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.States;
import org.qanvas.method.TimeLaw;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;

/** A network that was solved by the closed form of its one queue. Immutable. */
record SingleQueueSolved(Network network, ClosedForm form, Solution means) implements Solved {
    @Override
    public States states() {
        return new QueueStates(
                network, form, clause -> SingleQueue.ID + " can't give that: " + clause + ". Choose another solver.");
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
