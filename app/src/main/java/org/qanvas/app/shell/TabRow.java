package org.qanvas.app.shell;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;

/** One row with the tabs, the views of the chosen tab, and the charts, which are one click away from every view. */
final class TabRow extends VBox {
    private final TabsViewModel viewModel;
    private final Map<ViewGroup, ToggleButton> tabs = new EnumMap<>(ViewGroup.class);
    private final Map<View, ToggleButton> views = new EnumMap<>(View.class);
    private final HBox line = Controls.styled(new HBox(), "line");
    private final HBox viewsOfTab = Controls.styled(new HBox(), "views");
    private final HBox charts = Controls.styled(new HBox(), "views", "charts");

    TabRow(TabsViewModel viewModel, ObservableValue<Theme> theme, Node... atTheEnd) {
        this.viewModel = viewModel;
        getStyleClass().add("tab-row");
        for (View view : View.values()) {
            ToggleButton button = viewButton(view);
            views.put(view, button);
            if (view.group() == ViewGroup.CHARTS) {
                charts.getChildren().add(button);
            } else {
                viewsOfTab.getChildren().add(button);
                tabs.computeIfAbsent(view.group(), group -> tab(view));
            }
        }
        charts.setMinWidth(USE_PREF_SIZE);
        setMinWidth(0);
        line.setMinWidth(0);
        line.getChildren().addAll(tabs.values());
        line.getChildren().addAll(viewsOfTab, Controls.spacer(), charts);
        line.getChildren().addAll(atTheEnd);
        getChildren().add(line);
        Refresher.keep(
                this::refresh, viewModel.offered(), viewModel.chosen(), viewModel.expanded(), widthProperty(), theme);
    }

    /** The keys that go to a view's tab, or to a chart, as this system writes them. */
    static String keysOf(View view) {
        return KeyCombination.valueOf("Shortcut+" + TabsViewModel.digit(view)).getDisplayText();
    }

    /** Gives the focus to the button of what is shown, from where Tab leads into it. */
    void focusChosen() {
        refresh();
        View chosen = viewModel.chosen().get();
        boolean hasOwnButton = chosen.group() == ViewGroup.CHARTS || viewsOfTab.isVisible();
        requireNonNull(hasOwnButton ? views.get(chosen) : tabs.get(chosen.group()))
                .requestFocus();
    }

    private ToggleButton tab(View first) {
        ViewGroup group = first.group();
        ToggleButton tab = toggle(group.label(), "tab", () -> viewModel.show(group));
        tab.setTooltip(Controls.tooltip(group.label() + " (" + keysOf(first) + ")"));
        tab.setMinWidth(USE_PREF_SIZE);
        return Controls.styled(tab, "group-tab");
    }

    private ToggleButton viewButton(View view) {
        ToggleButton button = toggle(view.label(), "view", () -> viewModel.show(view));
        button.setTooltip(Controls.tooltip(view.label() + " (" + keysOf(view) + ")\n" + view.summary()));
        if (view.group() == ViewGroup.CHARTS) {
            button.setGraphic(new FontIcon(icon(view)));
        }
        return Controls.styled(button, "view-button");
    }

    private static Feather icon(View chart) {
        return switch (chart) {
            case RATES -> Feather.TRENDING_UP;
            case CONVERGENCE -> Feather.TRENDING_DOWN;
            case OVER_TIME -> Feather.CLOCK;
            default -> Feather.BAR_CHART_2;
        };
    }

    private ToggleButton toggle(String text, String kind, Runnable action) {
        ToggleButton button = Controls.named(new ToggleButton(text), text + " " + kind);
        button.setOnAction(event -> {
            action.run();
            // A click on the button that is down would otherwise leave none down.
            refresh();
        });
        return button;
    }

    private void refresh() {
        ViewGroup group = viewModel.chosen().get().group();
        boolean expanded = viewModel.expanded().get();
        tabs.forEach((own, tab) -> {
            Controls.setPresent(tab, !viewModel.offeredIn(own).isEmpty());
            tab.setSelected(expanded && own == group);
        });
        views.forEach((view, button) -> {
            boolean inReach = view.group() == group || view.group() == ViewGroup.CHARTS;
            Controls.setPresent(button, inReach && viewModel.offered().get().contains(view));
            button.setSelected(viewModel.isShown(view));
        });
        Controls.setPresent(
                viewsOfTab,
                expanded
                        && group != ViewGroup.CHARTS
                        && viewModel.offeredIn(group).size() > 1);
        Controls.setPresent(charts, !viewModel.offeredIn(ViewGroup.CHARTS).isEmpty());
        fit();
    }

    /** Only a window that is too narrow even for the charts' icons gives the views of the tab a second row. */
    private void fit() {
        boolean inOneRow = getWidth() == 0 || fitCharts(true);
        if (!inOneRow) {
            fitCharts(false);
        }
        if (inOneRow && !line.equals(viewsOfTab.getParent())) {
            line.getChildren().add(tabs.size(), viewsOfTab);
        } else if (!inOneRow && line.equals(viewsOfTab.getParent())) {
            getChildren().add(viewsOfTab);
        }
    }

    /** The charts' buttons give up their icons, and then their names, until the row fits. Returns whether it does. */
    private boolean fitCharts(boolean besideViews) {
        for (ContentDisplay display :
                List.of(ContentDisplay.LEFT, ContentDisplay.TEXT_ONLY, ContentDisplay.GRAPHIC_ONLY)) {
            viewModel
                    .offeredIn(ViewGroup.CHARTS)
                    .forEach(chart -> requireNonNull(views.get(chart)).setContentDisplay(display));
            applyCss();
            double needed = Stream.concat(line.getChildren().stream(), Stream.of(viewsOfTab))
                    .distinct()
                    .filter(part -> part.isManaged() && (besideViews || !part.equals(viewsOfTab)))
                    .mapToDouble(part -> snapSizeX(part.prefWidth(-1)))
                    .sum();
            if (snappedLeftInset() + needed + snappedRightInset() <= getWidth()) {
                return true;
            }
        }
        return false;
    }
}
