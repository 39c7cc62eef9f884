package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.app.document.Selection;
import org.qanvas.app.plot.BaselineOverlay;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.util.Spelling;

/** Chooses the stations of a chart or table: those ticked in its menu, else the selected ones, else a default. */
public final class StationPickerViewModel {
    private final Workspace workspace;
    private final Runnable changed;
    private final ReadOnlyStringWrapper summary = new ReadOnlyStringWrapper("Stations");
    private List<String> ticked = List.of();
    private List<String> shown = List.of();

    /** Makes a chart of some stations, in the background. */
    @FunctionalInterface
    public interface Drawer {
        Chart draw(Solved solved, List<Integer> stations, Run run);
    }

    /** A picker that runs {@code changed} when the user has ticked or selected other stations. */
    public StationPickerViewModel(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
        workspace.document().selectionProperty().addListener((property, old, selection) -> {
            if (!selection.stations().equals(old.stations())) {
                ticked = List.of();
                changed.run();
            }
        });
        workspace.document().openings().addListener((property, old, count) -> ticked = List.of());
    }

    /** Which stations are shown, in a few words. */
    public ReadOnlyStringProperty summary() {
        return summary.getReadOnlyProperty();
    }

    /** The stations to offer. */
    public List<String> names() {
        return workspace.model().stations().stream().map(Station::name).toList();
    }

    public boolean isShown(String station) {
        return shown.contains(station);
    }

    /** Shows one more station, or hides it if it is shown. */
    public void toggle(String station) {
        ticked = Selection.ofStations(shown).toggled(station).stations();
        changed.run();
    }

    /** Settles which stations are shown, and returns their indices. */
    public List<Integer> pick(Network network, List<Integer> byDefault) {
        Stream<String> wanted = ticked.isEmpty()
                ? workspace.document().selection().stations().stream().limit(StationCharts.MOST_STATIONS)
                : ticked.stream();
        List<Integer> found = indices(network, wanted).sorted().toList();
        List<Integer> picked = found.isEmpty() ? byDefault : found;
        shown = picked.stream().map(network::stationName).toList();
        summary.set(summarize(network.stationCount()));
        return picked;
    }

    /** Picks the stations, and returns the work that charts them, with the baseline's of the same names over them. */
    public Function<Run, Chart> charted(SharedSolution answer, List<Integer> byDefault, Drawer drawer) {
        List<Integer> picked = pick(answer.network(), byDefault);
        List<String> names = shown;
        Optional<BaselineService.Baseline> baseline = workspace.baseline();
        return run -> {
            Chart chart = drawer.draw(answer.solved(), picked, run);
            if (baseline.isEmpty()) {
                return chart;
            }
            SharedSolution other = baseline.get().answer();
            Chart overlay = drawer.draw(
                    other.solved(), indices(other.network(), names.stream()).toList(), run);
            return BaselineOverlay.of(chart, overlay, baseline.get().name());
        };
    }

    /** Names that the network lacks are left out. */
    private static Stream<Integer> indices(Network network, Stream<String> names) {
        return names.map(network::stationIndex).filter(k -> k >= 0);
    }

    private String summarize(int stationCount) {
        if (shown.size() == stationCount) {
            return "All stations";
        }
        return shown.size() == 1 ? Spelling.excerpt(shown.get(0)) : shown.size() + " of " + stationCount + " stations";
    }
}
