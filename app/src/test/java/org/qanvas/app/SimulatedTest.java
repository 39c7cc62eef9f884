package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.solution.SolveOptions;

/** A workspace whose simulations are rough, and so quick. */
public abstract class SimulatedTest extends WorkspaceTest {
    private static final double UNREACHABLE_PRECISION = 1e-7;

    @BeforeEach
    void simulateRoughly() {
        workspace.solving().options().set(SolveOptions.DEFAULT.withPrecision(0.1));
    }

    /** M/M/1/2 at a load of 1. Its three states are equally likely, so it holds one job and drops a third. */
    protected static Model exactDesk() {
        Station desk = Station.queue("Desk");
        return Model.named("Small desk")
                .withText("Small desk", "", "s")
                .with(desk.withDetails(desk.details().withCapacity(Quantity.of(2))))
                .with(Chain.open("calls", 1).withService("Desk", 1));
    }

    /** The same with uniform times, which no exact solver takes. Under processor sharing they change no probability. */
    protected static Model smallDesk() {
        Chain calls = exactDesk().chains().get(0);
        TimeShape uniform = TimeShape.of(ShapeKind.UNIFORM).with(TimeShape.SCV, Quantity.of(0.25));
        return exactDesk().with(calls.withDetails(calls.details().withShapes(Map.of("Desk", uniform))));
    }

    /** Starts a simulation that never ends by itself, and runs a check once so many of its estimates are on view. */
    protected void whileTightening(int estimates, Runnable check) throws InterruptedException {
        workspace.solving().options().set(workspace.options().withPrecision(UNREACHABLE_PRECISION));
        Thread solving = new Thread(background::runNext);
        solving.start();
        try {
            for (int seen = 0; seen < estimates; seen++) {
                awaitEstimate(solving);
            }
            check.run();
        } finally {
            workspace.jobs().cancelAll();
            solving.join();
        }
    }

    private void awaitEstimate(Thread solving) throws InterruptedException {
        SolveStatus before = workspace.results();
        while (solving.isAlive() && workspace.results().equals(before)) {
            solving.join(1);
            delivery.runAll();
        }
        assertThat(workspace.results().isTightening()).isTrue();
    }
}
