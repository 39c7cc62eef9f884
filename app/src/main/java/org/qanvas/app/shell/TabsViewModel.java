package org.qanvas.app.shell;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;

/** The views that suit the open model, and the one that is chosen. Each tab remembers the view that it showed last. */
final class TabsViewModel {
    /** The last charts share this digit, and take turns. */
    private static final int LAST_DIGIT = 9;

    private final BooleanProperty expanded;
    private final ReadOnlyObjectWrapper<List<View>> offered = new ReadOnlyObjectWrapper<>(List.of(View.MEANS));
    private final ReadOnlyObjectWrapper<View> chosen = new ReadOnlyObjectWrapper<>(View.MEANS);
    private final Map<ViewGroup, View> lastChosen = new EnumMap<>(ViewGroup.class);

    /** Choosing a view sets {@code expanded}, without which only the row of tabs is on view. */
    TabsViewModel(Workspace workspace, BooleanProperty expanded, BiPredicate<View, Model> panelSuits) {
        this.expanded = expanded;
        workspace
                .refresher(() -> offerFor(workspace.model(), panelSuits))
                .follow(workspace.document().modelProperty());
    }

    /** The digit that, with the shortcut key, goes to a view's tab or to a chart. It is the same for every model. */
    static int digit(View view) {
        long earlierCharts = Arrays.stream(View.values())
                .filter(other -> other.group() == ViewGroup.CHARTS && other.compareTo(view) < 0)
                .count();
        return Math.min(LAST_DIGIT, 1 + List.of(ViewGroup.values()).indexOf(view.group()) + (int) earlierCharts);
    }

    ReadOnlyObjectProperty<List<View>> offered() {
        return offered.getReadOnlyProperty();
    }

    List<View> offeredIn(ViewGroup group) {
        return offered.get().stream().filter(view -> view.group() == group).toList();
    }

    ReadOnlyObjectProperty<View> chosen() {
        return chosen.getReadOnlyProperty();
    }

    BooleanProperty expanded() {
        return expanded;
    }

    boolean isShown(View view) {
        return expanded.get() && chosen.get() == view;
    }

    void show(View view) {
        if (offered.get().contains(view)) {
            lastChosen.put(view.group(), view);
            chosen.set(view);
            expanded.set(true);
        }
    }

    void show(ViewGroup group) {
        List<View> views = offeredIn(group);
        Optional.ofNullable(lastChosen.get(group))
                .filter(views::contains)
                .or(() -> views.stream().findFirst())
                .ifPresent(this::show);
    }

    /** Goes to the tab or the chart of a digit. On the tab that is shown already, it goes to the next view. */
    boolean showByDigit(int digit) {
        List<View> views =
                offered.get().stream().filter(view -> digit(view) == digit).toList();
        if (views.isEmpty()) {
            return false;
        }
        if (views.size() == 1
                || views.get(0).group() == ViewGroup.CHARTS
                || views.stream().anyMatch(this::isShown)) {
            show(views.get((views.indexOf(chosen.get()) + 1) % views.size()));
        } else {
            show(views.get(0).group());
        }
        return true;
    }

    private void offerFor(Model model, BiPredicate<View, Model> panelSuits) {
        List<View> suited = Arrays.stream(View.values())
                .filter(view -> view.suits(model) && panelSuits.test(view, model))
                .toList();
        if (!suited.equals(offered.get())) {
            offered.set(suited);
        }
        if (!suited.contains(chosen.get())) {
            chosen.set(View.MEANS);
        }
    }
}
