package org.qanvas.app.results;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.report.Table;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Workspace;

/** The tab with the reliability figures and the likeliest outages. It appears once a model says when it is up. */
public final class AvailabilityPanel extends BoundPanel<AvailabilityViewModel.Figures> {
    /** The Export menu stands beside the figures, since this tab has no row of controls. */
    private static final Insets EXPORT_PADDING = new Insets(7, 9, 0, 0);

    private final Label warning = Controls.paragraph("", "banner");
    private final Tiles tiles = Controls.styled(new Tiles(), "compact");
    private final DataTable table = Controls.growing(new DataTable(workspace, "Likeliest down states"));
    private final Label placeholder = Controls.label("", "text-muted");
    private final Exports exports = new Exports(workspace);
    private final VBox content;

    public AvailabilityPanel(Workspace workspace) {
        this(new AvailabilityViewModel(workspace));
    }

    private AvailabilityPanel(AvailabilityViewModel viewModel) {
        super("Availability", viewModel);
        table.setMinHeight(0);
        table.setPlaceholder(placeholder);
        MenuButton export = Controls.menu(
                "Export",
                Feather.DOWNLOAD,
                () -> viewModel.summary().map(this::exportItems).orElse(List.of()));
        HBox top = new HBox(Controls.growing(tiles), export);
        top.setPadding(EXPORT_PADDING);
        top.setMinHeight(USE_PREF_SIZE);
        content = new VBox(warning, top, table);
        content.setMinHeight(0);
        Controls.follow(viewModel.downStates(), states -> states.ifPresent(table::show));
        Controls.follow(viewModel.downStatesStale(), stale -> Controls.setState(table, "stale", stale));
    }

    @Override
    protected Node render(AvailabilityViewModel.Figures figures) {
        tiles.show(figures.tiles());
        placeholder.setText(figures.withoutDownStates());
        Controls.showIfAny(warning, figures.warning());
        return content;
    }

    private List<MenuItem> exportItems(Table figures) {
        return List.of(
                submenu("The figures", exports.tableItems(() -> figures)),
                submenu("The down states", table.exportItems()));
    }

    private static MenuItem submenu(String text, List<MenuItem> items) {
        return new Menu(text, null, items.toArray(MenuItem[]::new));
    }
}
