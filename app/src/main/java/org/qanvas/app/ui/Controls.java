package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.GlossaryTerm;

/** Makes the small controls, each with a name for screen readers. */
public final class Controls {
    private static final double TOOLTIP_WIDTH = 380;
    private static final double TOOLTIP_DELAY_MILLIS = 500;

    /** The room that is left above or below a node that is scrolled into view. */
    private static final double REVEAL_MARGIN = 8;

    private static final double DOT_RADIUS = 5;

    private Controls() {}

    /**
     * Shows a view model's value at once, and again whenever another is set. Values are not compared, since a table may
     * have millions of rows that are made only when they are read.
     */
    public static <T> void follow(ObservableValue<T> value, Consumer<? super T> show) {
        value.addListener((InvalidationListener) invalidated -> show.accept(value.getValue()));
        show.accept(value.getValue());
    }

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Gives a control the name by which screen readers and tests know it. */
    public static <T extends Node> T named(T node, String name) {
        node.setAccessibleText(name);
        return node;
    }

    public static Label label(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMnemonicParsing(false);
        return label;
    }

    /** Text that wraps, and is never cut. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** The heading of a table's column, whose tooltip explains its term if it has one. */
    public static Label columnHeading(String text, Optional<GlossaryTerm> term) {
        Label label = label(text);
        term.ifPresent(known -> label.setTooltip(tooltip(known.help())));
        return label;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(TOOLTIP_WIDTH);
        tooltip.setShowDelay(javafx.util.Duration.millis(TOOLTIP_DELAY_MILLIS));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        return tooltip;
    }

    public static Button button(String text, Runnable action, String... classes) {
        Button button = named(styled(new Button(text), classes), text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button link(String text, Feather icon, Runnable action) {
        Button button = button(text, action, "flat", "accent", "link");
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    public static Button icon(Feather icon, String name, Runnable action) {
        Button button = named(button("", action, "button-icon", "flat"), name);
        button.setGraphic(new FontIcon(icon));
        button.setTooltip(tooltip(name));
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button whose menu is made when it opens. A long one can be searched. */
    public static MenuButton menu(String text, Feather icon, Supplier<List<MenuItem>> items) {
        MenuButton button = named(styled(new SearchableMenu(text, new FontIcon(icon), items), "flat", "link"), text);
        button.setMinWidth(Region.USE_PREF_SIZE);

        return button;
    }

    public static CheckBox check(String text, BooleanProperty value) {
        CheckBox box = named(new CheckBox(text), text);
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    /** Buttons of which exactly one is down; the property holds its value. */
    public static <T> SegmentedButton segments(Property<T> chosen, List<T> choices, Function<T, String> label) {
        SegmentedButton segments = new SegmentedButton();
        Runnable show = () -> {
            for (int i = 0; i < choices.size(); i++) {
                segments.getButtons().get(i).setSelected(choices.get(i).equals(chosen.getValue()));
            }
        };
        for (T choice : choices) {
            ToggleButton button = named(new ToggleButton(label.apply(choice)), label.apply(choice));
            button.setOnAction(event -> {
                chosen.setValue(choice);
                // A click on the button that is down would otherwise leave none down.
                show.run();
            });
            segments.getButtons().add(button);
        }
        chosen.addListener((property, old, value) -> show.run());
        show.run();
        segments.setFocusTraversable(false);
        segments.setMinWidth(Region.USE_PREF_SIZE);
        return segments;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** A region that takes the room which its row or column has to spare. */
    public static <T extends Region> T growing(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** A control that shares a row's width evenly with its like. */
    public static <T extends Region> T sharing(T control) {
        control.setMinWidth(0);
        control.setPrefWidth(1);
        return growing(control);
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Scrolls a node into view, as JavaFX doesn't when the keyboard moves the focus. */
    public static void reveal(Node node) {
        for (Node above = node.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrollPane pane) {
                scrollTo(node, pane);
                pane.layout();
            }
        }
    }

    /** Scrolls as little as possible. Of a node that is taller than the pane, the top is shown. */
    private static void scrollTo(Node node, ScrollPane pane) {
        Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double viewHeight = pane.getViewportBounds().getHeight();
        double hiddenHeight = pane.getContent().getLayoutBounds().getHeight() - viewHeight;
        if (hiddenHeight > 0) {
            double showingBottom =
                    Math.max(pane.getVvalue() * hiddenHeight, place.getMaxY() + REVEAL_MARGIN - viewHeight);
            double offset = Math.min(place.getMinY() - REVEAL_MARGIN, showingBottom);
            pane.setVvalue(Math.max(0, Math.min(1, offset / hiddenHeight)));
        }
    }

    /** Shows a text in a label that takes no room while the text is empty. */
    public static void showIfAny(Label label, String text) {
        label.setText(text);
        setPresent(label, !text.isEmpty());
    }

    /** While {@code kept}, a region grows with its content and never shrinks, so that its neighbours stay in place. */
    public static void keepWidth(Region region, boolean kept) {
        region.setMinWidth(kept ? Math.max(region.getWidth(), region.prefWidth(-1)) : Region.USE_PREF_SIZE);
    }

    /** A hidden node takes no room. */
    public static void setPresent(Node node, boolean present) {
        node.setVisible(present);
        node.setManaged(present);
    }

    /** Sets a pseudo-class, for the style sheet to act on. */
    public static void setState(Node node, String state, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
    }

    /** A dot in a chain's colour. */
    public static Node dot(Theme theme, int chain) {
        return new Circle(
                DOT_RADIUS * theme.textScale(),
                Color.rgb(
                        theme.series(chain).getRed(),
                        theme.series(chain).getGreen(),
                        theme.series(chain).getBlue()));
    }
}
