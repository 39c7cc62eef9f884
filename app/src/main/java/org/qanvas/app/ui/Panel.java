package org.qanvas.app.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.model.Model;

/**
 * One tab under the canvas: a row of controls above a result or a message, and a caption below. A panel that shows
 * the result of a {@link PanelViewModel} extends {@link BoundPanel}.
 */
public abstract class Panel extends BorderPane {
    protected final Workspace workspace;
    private final String title;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final FlowPane controls = Controls.styled(new FlowPane(), "controls");
    private final HBox bar = Controls.styled(Controls.row(Controls.growing(controls)), "panel-bar");
    private final Label message = Controls.paragraph("", "placeholder");
    private final Label caption = Controls.paragraph("", "caption");
    private final Button retry = Controls.button("Try again", () -> {});
    private final VBox placeholder = Controls.styled(new VBox(message, retry), "placeholder-box");
    private final StackPane content = Controls.styled(new StackPane(), "panel-content");

    protected Panel(Workspace workspace, String title) {
        this.workspace = workspace;
        this.title = title;
        getStyleClass().add("panel");
        setMinSize(0, 0);
        content.setMinSize(0, 0);
        controls.setMinWidth(0);
        setCenter(content);
        setBottom(caption);
        setCaption("");
    }

    public final String title() {
        return title;
    }

    /** Whether this is the selected tab. A hidden panel does no work. */
    public final BooleanProperty shown() {
        return shown;
    }

    /** Whether the tab has anything to offer for a model. */
    public boolean suits(Model model) {
        return true;
    }

    protected final void setControls(Node... nodes) {
        controls.getChildren().setAll(nodes);
        setTop(bar);
    }

    /** Adds the Export menu to the row of controls, and returns it. */
    protected final Node setExports(Supplier<List<MenuItem>> items) {
        Node menu = Controls.menu("Export", Feather.DOWNLOAD, items);
        bar.getChildren().add(menu);
        setTop(bar);
        return menu;
    }

    /** A line of explanation under the result. */
    protected final void setCaption(String text) {
        Controls.showIfAny(caption, text);
    }

    protected final void display(Node result) {
        if (!content.getChildren().equals(List.of(result))) {
            content.getChildren().setAll(result);
        }
    }

    /** Shows a sentence in place of a result. */
    protected final void say(String text) {
        message.setText(text);
        Controls.setPresent(retry, false);
        setCaption("");
        display(placeholder);
    }

    /** Adds a button to the sentence on view. */
    final void offerRetry(Runnable action) {
        retry.setOnAction(event -> action.run());
        Controls.setPresent(retry, true);
    }

    final void setStale(boolean stale) {
        Controls.setState(content, "stale", stale);
    }
}
