package org.qanvas.app.canvas;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;

/** The model's chains. The marked one gets new links; dragging one onto a station adds a visit, and its eye hides it. */
public final class ChainList extends VBox {
    private static final double HIDDEN_OPACITY = 0.5;
    private static final double EYE_PADDING = 4;

    private final CanvasView canvas;
    private final Workspace workspace;
    private List<Entry> entries = List.of();
    private Theme theme = Theme.LIGHT;

    /** One chain's button, with the parts of it that change. */
    private record Entry(String chain, Button button, Node warning, Label size, Button eye) {}

    public ChainList(CanvasView canvas) {
        this.canvas = canvas;
        workspace = canvas.workspace();
        getStyleClass().add("chain-list");
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.document().activeChainProperty(),
                workspace.theme(),
                canvas.options(),
                workspace.solving().resultsProperty());
    }

    private void refresh() {
        List<Chain> chains = workspace.model().chains();
        List<String> listed = entries.stream().map(Entry::chain).toList();
        if (!listed.equals(Renames.names(workspace.model(), Element.Type.CHAIN))
                || !theme.equals(workspace.theme().get())) {
            theme = workspace.theme().get();
            entries = IntStream.range(0, chains.size())
                    .mapToObj(r -> entry(chains.get(r).name(), r))
                    .toList();
            canvas.pointAt("");
            getChildren().setAll(entries.stream().map(this::row).toList());
        }
        for (int r = 0; r < chains.size(); r++) {
            update(entries.get(r), chains.get(r));
        }
    }

    private void update(Entry entry, Chain chain) {
        boolean faulty = workspace.results().problems().stream()
                .anyMatch(problem -> problem.element().equals(Element.chain(chain.name())));
        Controls.setPresent(entry.warning(), faulty);
        boolean hidden = canvas.isHidden(chain.name());
        ((FontIcon) entry.eye().getGraphic()).setIconCode(hidden ? Feather.EYE_OFF : Feather.EYE);
        entry.eye().setAccessibleText((hidden ? "Show " : "Hide ") + chain.name());
        entry.button().setOpacity(hidden ? HIDDEN_OPACITY : 1);
        entry.size().setText(DiagramPainter.size(chain));
        Controls.setState(
                entry.button(),
                "active",
                chain.name().equals(workspace.document().activeChain()));
    }

    private Entry entry(String chain, int index) {
        Button button = Controls.named(
                Controls.button("", () -> workspace.document().select(Selection.ofChain(chain)), "flat", "chain-entry"),
                "Chain " + chain);
        Node warning = Controls.styled(new FontIcon(Feather.ALERT_CIRCLE), "danger");
        Label size = Controls.label("", "text-muted");
        button.setGraphic(
                Controls.row(Controls.dot(theme, index), Controls.growing(Controls.label(chain)), warning, size));
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setTooltip(Controls.tooltip(
                "Click to edit this chain and draw its links. Drag it onto a station to add a visit."));
        PaletteView.draggable(button, canvas, () -> ChainDropGesture.ofExisting(canvas, chain));
        Button eye = Controls.icon(
                Feather.EYE, "Hide or show this chain's route", () -> canvas.setHidden(chain, !canvas.isHidden(chain)));
        eye.setStyle("-fx-padding: " + EYE_PADDING);
        eye.setMinWidth(USE_PREF_SIZE);
        button.hoverProperty().addListener((property, old, over) -> canvas.pointAt(over ? chain : ""));
        return new Entry(chain, button, warning, size, eye);
    }

    private Node row(Entry entry) {
        HBox row = new HBox(Controls.growing(entry.button()), entry.eye());
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
