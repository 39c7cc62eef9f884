package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.LineChart;
import org.qanvas.app.plot.Series;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.shell.Settings;
import org.qanvas.app.shell.Workbench;
import org.qanvas.app.ui.ChartPane;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.SearchPopup;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;

/** A workbench in a window, and a user who finds its controls by their accessible names. */
public abstract class WindowTest extends RobotTest {
    private static final int MOVES_A_LEG = 4;

    /** The tab of each view that shares one. */
    private static final Map<String, String> TABS = Map.of(
            "Means",
            "Results",
            "Response times",
            "Results",
            "States",
            "Results",
            "Sweep",
            "What-if",
            "Goal seek",
            "What-if",
            "Sensitivity",
            "What-if",
            "Compare",
            "Solvers",
            "Steps",
            "Solvers");

    private static final List<String> CHARTS = List.of("Rates", "Distributions", "Convergence");

    @TempDir
    protected Path folder;

    protected Workbench bench;
    protected Workspace workspace;
    protected Stage stage;
    /** What the next file dialog answers. */
    protected volatile Path chosenFile;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        bench = new Workbench(
                stage,
                new Settings(folder.resolve("settings")),
                new FilePrompts() {
                    @Override
                    public Optional<Path> toOpen() {
                        return Optional.ofNullable(chosenFile);
                    }

                    @Override
                    public Optional<Path> toSave(String title, String suggestedName) {
                        return Optional.ofNullable(chosenFile);
                    }
                },
                1400,
                860);
        workspace = bench.workspace();
        stage.setX(0);
        stage.setY(0);
        stage.show();
        bench.start(Optional.empty());
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    /** Waits until the window has nothing left to do. */
    protected void settle() {
        do {
            until(() -> workspace.jobs().running().isEmpty());
            catchUp();
        } while (!fx(() -> workspace.jobs().running().isEmpty()));
    }

    protected void open(Model model) {
        interact(() -> workspace.document().open(model, new Document.Origin(Optional.empty(), model)));
        settle();
    }

    protected void openSample(String name) {
        open(Samples.model(name + ".json"));
    }

    protected Model model() {
        return fx(workspace::model);
    }

    protected Solution solution() {
        settle();
        return fx(() -> workspace
                .results()
                .current()
                .orElseThrow(() -> new AssertionError(workspace.results().message()))
                .solution());
    }

    /** The control with this accessible name or text, scrolled into view or searched for in an open list. */
    protected Node named(String name) {
        settle();
        Supplier<Optional<Node>> search = () -> nodes().filter(
                        node -> name.equals(node.getAccessibleText()) && !node.isDisabled())
                .findFirst()
                .or(() -> nodes().filter(node -> node instanceof Labeled labeled && name.equals(shownText(labeled)))
                        .findFirst());
        if (fx(() -> search.get().isEmpty() && Window.getWindows().stream().anyMatch(SearchPopup.class::isInstance))) {
            keys(name);
        }
        until(() -> search.get().isPresent());
        Node found = fx(() -> search.get().orElseThrow());
        interact(() -> Controls.reveal(found));
        return found;
    }

    private static String shownText(Labeled labeled) {
        String text = Objects.requireNonNullElse(labeled.getText(), "");
        return labeled.isMnemonicParsing() ? text.replaceFirst("_", "") : text;
    }

    protected void click(Point2D point) {
        jumpTo(point);
        clickOn(MouseButton.PRIMARY);
        settle();
    }

    protected void click(String... names) {
        Arrays.stream(names).forEach(name -> click(centre(named(name))));
    }

    /** Opens a tab, a view in a tab, or a chart. */
    protected void tab(String title) {
        if (!CHARTS.contains(title)) {
            click(TABS.getOrDefault(title, title) + " tab");
        }
        String view = (title.equals("Results") ? "Means" : title) + " view";
        // A tab with a single view has no button for it.
        if (CHARTS.contains(title) || fx(() -> nodes().anyMatch(node -> view.equals(node.getAccessibleText())))) {
            click(view);
        }
    }

    /** Goes on in another window. */
    protected void workIn(Workbench window) {
        bench = window;
        workspace = window.workspace();
        stage = window.stage();
        interact(stage::requestFocus);
        settle();
    }

    protected List<Workbench> windows() {
        settle();
        return fx(bench::withOthers);
    }

    /** Replaces a field's text, and presses Enter. */
    protected void enter(String field, String text) {
        click(field);
        interact(((TextInputControl) named(field))::selectAll);
        keys(text);
        type(KeyCode.ENTER);
        settle();
    }

    /** Types into whatever has the focus. */
    protected void keys(String text) {
        Scene scene = fx(() -> Window.getWindows().stream()
                .filter(window -> window instanceof Stage)
                .reduce((older, newer) -> newer)
                .orElseThrow()
                .getScene());
        text.chars()
                .forEach(c ->
                        robotContext().getBaseRobot().typeKeyboard(scene, KeyCode.UNDEFINED, Character.toString(c)));
        settle();
    }

    protected void choose(String list, String item) {
        ComboBox<?> choice = (ComboBox<?>) named(list);
        List<String> labels =
                fx(() -> choice.getItems().stream().map(Object::toString).toList());
        assertThat(labels).contains(item);
        interact(() -> choice.getSelectionModel().select(labels.indexOf(item)));
        settle();
    }

    protected void shortcut(KeyCode key) {
        push(KeyCode.CONTROL, key);
        settle();
    }

    /** Presses, and moves the pointer with the button held. */
    protected void carry(Point2D from, Point2D... through) {
        jumpTo(from);
        press(MouseButton.PRIMARY);
        Point2D last = from;
        for (Point2D next : through) {
            for (int i = 1; i <= MOVES_A_LEG; i++) {
                jumpTo(last.interpolate(next, i / (double) MOVES_A_LEG));
            }
            last = next;
        }
    }

    protected void dragBetween(Point2D from, Point2D... through) {
        carry(from, through);
        release(MouseButton.PRIMARY);
        settle();
    }

    /** A point of the drawing, on the screen. */
    protected Point2D at(double x, double y) {
        return fx(() -> bench.canvas().onScreen(new java.awt.geom.Point2D.Double(x, y)));
    }

    protected Point2D station(String name) {
        return station(name, 0);
    }

    private Point2D station(String name, double dx) {
        Position position = model().station(name).orElseThrow().position();
        return at(position.x() + dx, position.y());
    }

    protected Point2D onLink(String from, String to, double along) {
        return fx(() -> bench.canvas()
                .onScreen(bench.canvas().diagram().arrows().stream()
                        .filter(arrow -> arrow.leg().link().equals(new Routing.Link(from, to)))
                        .findFirst()
                        .orElseThrow()
                        .line()
                        .at(along)));
    }

    protected void addStation(String item, String name, double x, double y) {
        dragBetween(centre(named("Add " + item)), at(x, y));
        enter("Station name", name);
    }

    protected void addChain(String name, String station, String jobs) {
        dragBetween(centre(named("Add closed chain")), station(station));
        enter("Chain name", name);
        enter("Jobs", jobs);
    }

    protected void link(String from, String to) {
        dragBetween(station(from, Diagram.CARD_WIDTH / 2), station(to));
    }

    protected Chart chart() {
        settle();
        return fx(() -> nodes().filter(ChartPane.class::isInstance)
                .findFirst()
                .flatMap(pane -> ((ChartPane) pane).chart())
                .orElseThrow());
    }

    protected List<Series> series() {
        return ((LineChart) chart()).series();
    }

    protected Availability figures() {
        return solution().availability().orElseThrow();
    }
}
