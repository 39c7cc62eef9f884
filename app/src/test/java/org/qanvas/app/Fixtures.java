package org.qanvas.app;

import java.util.Optional;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;

/** A document and its results, for tests that need no window. */
public final class Fixtures {
    private Fixtures() {}

    public static Document opened(Model model) {
        Document document = new Document();
        document.open(AutoLayout.complete(model), new Document.Origin(Optional.empty(), model));
        return document;
    }

    public static Document sample(String name) {
        return opened(Samples.model(name + ".json"));
    }

    /** The status once a model has been solved, or found faulty. */
    public static SolveStatus statusOf(Model model) {
        try {
            Network network = Engine.requireMethodFor(Network.of(model));
            Solved solved = Engine.means(network, new Run(SolveOptions.DEFAULT, Monitor.NONE));
            SharedSolution shared = new SharedSolution(solved, solved.means());
            return new SolveStatus(SolveStatus.State.CURRENT, Optional.of(shared), network.warnings(), "");
        } catch (ModelException fault) {
            return new SolveStatus(SolveStatus.State.INVALID, Optional.empty(), fault.problems(), fault.getMessage());
        }
    }

    /** Ten calls in three minutes, which take three minutes each, and far too few agents. */
    public static Model callCentre() {
        return Model.named("Call centre")
                .withText("Call centre", "", "min")
                .with(Station.queue("Agents").withDiscipline(Station.Discipline.FCFS))
                .with(Chain.open("calls", 10 / 3.0).withService("Agents", 3));
    }
}
