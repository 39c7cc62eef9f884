package org.qanvas.app.canvas;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;

/** The model's chains. The marked one gets new links; dragging one onto a station adds a visit. */
public final class ChainList extends VBox {
    private final CanvasView canvas;
    private final Workspace workspace;
    private List<Object> shown = List.of();

    public ChainList(CanvasView canvas) {
        this.canvas = canvas;
        workspace = canvas.workspace();
        getStyleClass().add("chain-list");
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.document().activeChainProperty(),
                workspace.theme(),
                workspace.solving().resultsProperty());
    }

    private void refresh() {
        List<Chain> chains = workspace.model().chains();
        List<Object> shape = List.of(
                Renames.names(workspace.model(), Element.Type.CHAIN),
                workspace.theme().get());
        if (!shape.equals(shown)) {
            shown = shape;
            getChildren()
                    .setAll(IntStream.range(0, chains.size())
                            .mapToObj(r -> entry(chains.get(r).name(), r))
                            .toList());
        }
        for (int r = 0; r < chains.size(); r++) {
            Chain chain = chains.get(r);
            Node entry = getChildren().get(r);
            boolean faulty = workspace.results().problems().stream()
                    .anyMatch(problem -> problem.element().equals(Element.chain(chain.name())));
            List<Node> parts = ((HBox) ((Button) entry).getGraphic()).getChildren();
            Controls.setPresent(parts.get(2), faulty);
            ((Label) parts.get(3)).setText(DiagramPainter.size(chain));
            Controls.setState(
                    entry, "active", chain.name().equals(workspace.document().activeChain()));
        }
    }

    private Button entry(String chain, int index) {
        Button entry = Controls.named(
                Controls.button("", () -> workspace.document().select(Selection.ofChain(chain)), "flat", "chain-entry"),
                "Chain " + chain);
        HBox parts = Controls.row(
                Controls.dot(workspace.theme().get(), index),
                Controls.growing(Controls.label(chain)),
                Controls.styled(new FontIcon(Feather.ALERT_CIRCLE), "danger"),
                Controls.label("", "text-muted"));
        entry.setGraphic(parts);
        entry.setMinWidth(0);
        entry.setMaxWidth(Double.MAX_VALUE);
        entry.setTooltip(Controls.tooltip(
                "Click to edit this chain and draw its links. Drag it onto a station to add a visit."));
        PaletteView.draggable(entry, canvas, () -> DropGesture.ofChain(canvas, chain));
        return entry;
    }
}
