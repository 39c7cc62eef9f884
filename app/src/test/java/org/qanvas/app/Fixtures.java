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
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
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
}
