package org.qanvas.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.shell.Desktop;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.shell.Settings;
import org.qanvas.app.shell.Workbench;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.FilePrompts;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/** The window at 1366 by 768, off screen and drawn in software. Each operation ends when its frame is drawn. */
@State(Scope.Benchmark)
public class WindowBenchmark {
    private static final int WIDTH = 1366;
    private static final int HEIGHT = 768;
    private static final double ZOOM_STEP = 1.02;

    /** A sample's file; or "idle" or "busy" for a hundred stations without or with a solve running. */
    @Param("idle")
    public String name = "";

    private final Stage[] stage = new Stage[1];
    private final Workspace[] workspace = new Workspace[1];

    private final CanvasView[] canvas = new CanvasView[1];
    private Position grip = new Position(0, 0);
    private int step;

    @Setup
    public void open() throws IOException, InterruptedException, ExecutionException {
        Path settings = Files.createTempDirectory("qanvas");
        settings.toFile().deleteOnExit();
        Desktop.startToolkit();
        Model model = name.endsWith(".json")
                ? Samples.model(name)
                : AutoLayout.complete(Models.layered(name.equals("busy") ? 3000 : 2));
        onFx(() -> {
            stage[0] = new Stage();
            Workbench bench = new Workbench(
                    stage[0],
                    new Settings(settings),
                    new FilePrompts() {
                        @Override
                        public Optional<Path> toOpen() {
                            return Optional.empty();
                        }

                        @Override
                        public Optional<Path> toSave(String title, String suggestedName) {
                            return Optional.empty();
                        }
                    },
                    WIDTH,
                    HEIGHT);
            stage[0].show();
            workspace[0] = bench.workspace();
            canvas[0] = bench.canvas();

            workspace[0].document().open(model, new Document.Origin(Optional.empty(), model));
        });
        render();
    }

    @TearDown
    public void close() {
        onFx(stage[0]::close);
        Platform.exit();
    }

    /** From changing a service time until its results are on the canvas and in the table. */
    @Benchmark
    public void edit() throws InterruptedException, ExecutionException {
        CompletableFuture<Boolean> solved = new CompletableFuture<>();
        ChangeListener<SolveStatus> listener = (property, old, results) -> {
            if (results.isCurrent() && results.message().isEmpty()) {
                solved.complete(true);
            }
        };
        onFx(() -> {
            Target target = Target.all(workspace[0].model()).stream()
                    .filter(own -> own.kind() == Target.Kind.SERVICE)
                    .findFirst()
                    .orElseThrow();
            workspace[0].solving().resultsProperty().addListener(listener);
            workspace[0]
                    .document()
                    .edit("Edit", model -> target.set(model, target.value(model) * (step++ % 2 == 0 ? 0.5 : 2)));
        });
        solved.join();
        onFx(() -> workspace[0].solving().resultsProperty().removeListener(listener));
        render();
    }

    /** One frame of dragging a station. */
    @Benchmark
    public void drag() throws InterruptedException, ExecutionException {
        onFx(() -> {
            if (name.equals("busy") && workspace[0].results().isCurrent()) {
                workspace[0].solving().solveNow();
            }
            if (step == 0) {
                grip = requireNonNull(
                        workspace[0].model().station("Q45").orElseThrow().position());
                point(MouseEvent.MOUSE_PRESSED, 0);
            }
            point(MouseEvent.MOUSE_DRAGGED, step++ % 2 == 0 ? 40 : -40);
        });
        render();
    }

    /** One frame of zooming, in which everything is painted anew. */
    @Benchmark
    public void zoom() throws InterruptedException, ExecutionException {
        onFx(() -> canvas[0].zoom(step++ % 2 == 0 ? 1 / ZOOM_STEP : ZOOM_STEP));
        render();
    }

    private void point(EventType<MouseEvent> type, double dx) {
        Point2D screen = canvas[0].onScreen(new java.awt.geom.Point2D.Double(grip.x() + dx, grip.y()));
        Point2D scene = canvas[0].localToScene(canvas[0].screenToLocal(screen));
        canvas[0].fireEvent(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                screen.getX(),
                screen.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    /** Waits for the toolkit's next frame. Its renderer takes jobs in order, so ours ends when that frame is drawn. */
    private void render() throws InterruptedException, ExecutionException {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Runnable listener = () -> laidOut.complete(true);
        onFx(() -> {
            stage[0].getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        laidOut.join();
        onFx(() -> stage[0].getScene().removePostLayoutPulseListener(listener));
        Toolkit.getToolkit().addRenderJob(new RenderJob(() -> {})).get();
    }

    private static void onFx(Runnable work) {
        CompletableFuture.runAsync(work, Platform::runLater).join();
    }
}
