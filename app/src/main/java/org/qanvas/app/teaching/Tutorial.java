package org.qanvas.app.teaching;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

/** A bar with the next thing to do. It reads the user's own drawing, so any order and any names will do. */
public final class Tutorial extends HBox {
    private static final int STEPS = 7;
    private final Workspace workspace;
    private final Label counter = Controls.label("", "text-bold");
    private final Label advice = Controls.growing(Controls.paragraph(""));

    private record Advice(int step, String text) {}

    public Tutorial(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("row", "tutorial");
        counter.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        counter,
                        advice,
                        Controls.icon(Feather.X, "Close the tutorial", () -> Controls.setPresent(this, false)));
        Controls.setPresent(this, false);
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.solving().resultsProperty(),
                visibleProperty());
        workspace.document().openings().addListener((property, old, count) -> Controls.setPresent(this, false));
    }

    public void begin() {
        Controls.setPresent(this, true);
    }

    private void refresh() {
        if (isVisible()) {
            Advice next = advise(workspace.model());
            counter.setText(next.step() > STEPS ? "Done" : next.step() + " of " + STEPS);
            advice.setText(next.text());
        }
    }

    private Advice advise(Model model) {
        Optional<String> delay = first(model, Station.Kind.DELAY);
        Optional<String> queue = first(model, Station.Kind.QUEUE);
        Optional<Chain> closed =
                model.chains().stream().filter(chain -> !chain.isOpen()).findFirst();
        if (delay.isEmpty()) {
            return new Advice(
                    1,
                    "Let us model users who share a server. Drag a Delay from the left onto the canvas: it is where users think.");
        }
        if (queue.isEmpty()) {
            return new Advice(
                    2, "Now drag a Queue next to " + delay.get() + ". It is the server, where requests wait.");
        }
        if (closed.isEmpty()) {
            return new Advice(
                    3, "Drop a Closed chain on " + delay.get() + ". A chain is a group of jobs: here, the users.");
        }
        Chain chain = closed.get();
        if (!chain.service().containsKey(queue.get())) {
            return new Advice(
                    4, "Point at " + delay.get() + ", and drag from a dot on its edge to " + queue.get() + ".");
        }
        if (!chain.routing().isEmpty() && chain.routing().row(queue.get()).isEmpty()) {
            return new Advice(
                    5,
                    "The red badge says that the route doesn't close. Drag from a dot on " + queue.get() + " back to "
                            + delay.get() + ".");
        }
        if (Quantity.of(1).equals(chain.population())) {
            return new Advice(
                    6, "It is solved. But one user never waits: on the right, set Jobs to 10 and press Enter.");
        }
        if (model.whatIf().sliders().isEmpty()) {
            return new Advice(
                    7,
                    "U is how busy " + queue.get()
                            + " is, and Q how many jobs are there. On the left, use Add a slider for the service time at "
                            + delay.get() + ".");
        }
        return new Advice(
                STEPS + 1,
                "Move the slider, and everything follows. The What-if tab plots whole curves, and File › Samples has more to try.");
    }

    private static Optional<String> first(Model model, Station.Kind kind) {
        return model.stations().stream()
                .filter(station -> station.kind() == kind)
                .map(Station::name)
                .findFirst();
    }
}
