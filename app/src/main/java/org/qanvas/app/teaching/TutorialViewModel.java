package org.qanvas.app.teaching;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

/** The next thing for a beginner to do. It is read from the user's own drawing, so any order and any names will do. */
final class TutorialViewModel {
    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper counter = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper advice = new ReadOnlyStringWrapper("");

    /** What the user is asked to do, in order. */
    private enum Task {
        ADD_DELAY,
        ADD_QUEUE,
        ADD_CHAIN,
        LINK_TO_QUEUE,
        LINK_BACK,
        ADD_JOBS,
        ADD_SLIDER,
        NOTHING_LEFT
    }

    TutorialViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.refresher(this::refresh).follow(workspace.document().modelProperty(), active);
        workspace.document().openings().addListener((property, old, count) -> close());
    }

    ReadOnlyBooleanProperty active() {
        return active.getReadOnlyProperty();
    }

    /** Such as "2 of 7", or "Done". */
    ReadOnlyStringProperty counter() {
        return counter.getReadOnlyProperty();
    }

    ReadOnlyStringProperty advice() {
        return advice.getReadOnlyProperty();
    }

    void begin() {
        active.set(true);
    }

    void close() {
        active.set(false);
    }

    private void refresh() {
        if (active.get()) {
            Model model = workspace.model();
            Optional<String> delay = first(model, Station.Kind.DELAY);
            Optional<String> queue = first(model, Station.Kind.QUEUE);
            Task task = delay.isEmpty()
                    ? Task.ADD_DELAY
                    : queue.map(name -> taskWithBothStations(model, name)).orElse(Task.ADD_QUEUE);
            List<Task> tasks = List.of(Task.values());
            counter.set(task == Task.NOTHING_LEFT ? "Done" : (tasks.indexOf(task) + 1) + " of " + (tasks.size() - 1));
            advice.set(advise(task, delay.orElse(""), queue.orElse("")));
        }
    }

    private static Task taskWithBothStations(Model model, String queue) {
        Optional<Chain> closed =
                model.chains().stream().filter(chain -> !chain.isOpen()).findFirst();
        if (closed.isEmpty()) {
            return Task.ADD_CHAIN;
        }
        Chain chain = closed.get();
        if (!chain.service().containsKey(queue)) {
            return Task.LINK_TO_QUEUE;
        }
        if (!chain.routing().isEmpty() && chain.routing().row(queue).isEmpty()) {
            return Task.LINK_BACK;
        }
        if (Quantity.of(1).equals(chain.population())) {
            return Task.ADD_JOBS;
        }
        return model.whatIf().sliders().isEmpty() ? Task.ADD_SLIDER : Task.NOTHING_LEFT;
    }

    private static String advise(Task task, String delay, String queue) {
        return switch (task) {
            case ADD_DELAY ->
                "Let us model users who share a server. Drag a Delay from the left onto the canvas: it is where users think.";
            case ADD_QUEUE -> "Now drag a Queue next to " + delay + ". It is the server, where requests wait.";
            case ADD_CHAIN -> "Drop a Closed chain on " + delay + ". A chain is a group of jobs: here, the users.";
            case LINK_TO_QUEUE -> "Point at " + delay + ", and drag from a dot on its edge to " + queue + ".";
            case LINK_BACK ->
                "The red badge says that the route doesn't close. Drag from a dot on " + queue + " back to " + delay
                        + ".";
            case ADD_JOBS -> "It is solved. But one user never waits: on the right, set Jobs to 10 and press Enter.";
            case ADD_SLIDER ->
                "U is how busy " + queue
                        + " is, and L how many jobs are there. On the left, use Add a slider for the service time at "
                        + delay + ".";
            case NOTHING_LEFT ->
                "Move the slider, and everything follows. The What-if tab plots whole curves, and File › Samples has more to try.";
        };
    }

    private static Optional<String> first(Model model, Station.Kind kind) {
        return model.stations().stream()
                .filter(station -> station.kind() == kind)
                .map(Station::name)
                .findFirst();
    }
}
