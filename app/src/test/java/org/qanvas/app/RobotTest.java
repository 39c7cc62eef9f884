package org.qanvas.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.MouseRobot;
import org.testfx.util.WaitForAsyncUtils;

/**
 * A robot that reads what any window shows, and waits for the windows instead of the clock. TestFX sleeps 50 ms after every action, in the hope that a
 * frame has passed. This one waits for that frame, and goes on at once.
 */
public abstract class RobotTest extends ApplicationTest {
    private static final long TIMEOUT_MILLIS = 20_000;

    /** A task that is put off may put off another. As TestFX does, this follows such a chain for five links. */
    private static final int ROUND_TRIPS = 5;

    /** A condition is polled for at least 20 seconds. */
    private static final int MOST_POLLS = 4000;

    private static final int POLL_MILLIS = 5;

    /** Asks something on the JavaFX thread. */
    protected <T> T fx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(TIMEOUT_MILLIS, query);
    }

    /** Waits until the input so far, and the tasks that it put off, have been handled. */
    protected void drainEvents() {
        waitUntilCalled(done -> afterRoundTrips(ROUND_TRIPS, done));
    }

    /** Waits until the events have been handled, and the next frame has styled and laid out what they changed. */
    protected void catchUp() {
        waitUntilCalled(done ->
                afterRoundTrips(ROUND_TRIPS, () -> atNextFrame(() -> afterRoundTrips(ROUND_TRIPS, done))));
    }

    /** Hands a callback to some code on the JavaFX thread, and waits until it is called. */
    private void waitUntilCalled(Consumer<Runnable> caller) {
        CompletableFuture<Boolean> called = new CompletableFuture<>();
        interactNoWait(() -> caller.accept(() -> called.complete(true)));
        called.orTimeout(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS).join();
    }

    private static void afterRoundTrips(int trips, Runnable then) {
        Platform.runLater(trips == 1 ? then : () -> afterRoundTrips(trips - 1, then));
    }

    private static void atNextFrame(Runnable then) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                then.run();
            }
        }.start();
    }

    protected void until(Callable<Boolean> condition) {
        for (int i = 0; !fx(condition); i++) {
            if (i == MOST_POLLS) {
                throw new AssertionError("It never happened. On screen: " + texts());
            }
            sleep(POLL_MILLIS);
        }
    }

    protected static Stream<Node> visible(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(RobotTest::visible)
                                : Stream.empty());
    }

    /** The visible nodes of all windows, the newest window first. */
    protected static Stream<Node> nodes() {
        List<Window> windows = new ArrayList<>(Window.getWindows());
        Collections.reverse(windows);
        return windows.stream()
                .filter(window -> !(window instanceof Tooltip))
                .flatMap(window -> visible(window.getScene().getRoot()));
    }

    protected List<String> texts() {
        return fx(() -> nodes().filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText())
                .filter(text -> text.length() > 1 || text.matches("\\w"))
                .toList());
    }

    protected void sees(String text) {
        until(() -> nodes().anyMatch(
                        node -> node instanceof Text shown && shown.getText().contains(text)));
    }

    /** Moves the pointer without the robot's slow glide. */
    protected void jumpTo(Point2D point) {
        robotContext().getMouseRobot().moveNoWait(point);
        drainEvents();
    }

    protected Point2D centre(Node node) {
        Bounds bounds = fx(() -> node.localToScreen(node.getLayoutBounds()));
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    @Override
    public FxRobot interact(Runnable action) {
        interactNoWait(action);
        catchUp();
        return this;
    }

    @Override
    public FxRobot press(MouseButton... buttons) {
        robotContext().getMouseRobot().pressNoWait(buttons);
        catchUp();
        return this;
    }

    @Override
    public FxRobot release(MouseButton... buttons) {
        robotContext().getMouseRobot().releaseNoWait(buttons);
        catchUp();
        return this;
    }

    @Override
    public FxRobot clickOn(MouseButton... buttons) {
        robotContext().getMouseRobot().pressNoWait(buttons);
        return release(buttons);
    }

    /** Both clicks are sent at once, so that they count as one double click however busy the machine is. */
    @Override
    public FxRobot doubleClickOn(Point2D point, MouseButton... buttons) {
        MouseRobot mouse = robotContext().getMouseRobot();

        mouse.moveNoWait(point);
        catchUp();
        return interact(() -> {
            for (int click = 0; click < 2; click++) {
                mouse.pressNoWait(buttons);
                mouse.releaseNoWait(buttons);
            }
        });
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        Arrays.stream(keys).forEach(this::push);
        return this;
    }

    /** Presses the keys in order, and releases them in reverse. */
    @Override
    public FxRobot push(KeyCode... combination) {
        for (KeyCode key : combination) {
            robotContext().getKeyboardRobot().pressNoWait(key);
            drainEvents();
        }
        for (int i = combination.length - 1; i >= 0; i--) {
            robotContext().getKeyboardRobot().releaseNoWait(combination[i]);
        }
        catchUp();
        return this;
    }
}
