package org.qanvas.app.results;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.KendallQueue;
import org.qanvas.app.ui.Controls;

/** The name of a single queue with what it means, and for one that shares its servers a way to give it a line. */
final class KendallRow extends HBox {
    private final Label notation = Controls.label("", "kendall");
    private final Label sentence = Controls.paragraph("", "note");
    private final Button serveInOrder;

    KendallRow(Runnable servingInOrder) {
        serveInOrder = Controls.link("Serve in order", Feather.LIST, servingInOrder);
        serveInOrder.setTooltip(
                Controls.tooltip(
                        "Make the queue first come, first served, as the textbooks' is. Its percentiles and service levels will change."));
        notation.setTooltip(Controls.tooltip(GlossaryTerm.KENDALL.help()));
        notation.setMinWidth(USE_PREF_SIZE);
        getStyleClass().addAll("row", "kendall-row");
        getChildren().addAll(notation, sentence, serveInOrder);
    }

    void show(Optional<KendallQueue> queue) {
        Controls.setPresent(this, queue.isPresent());
        Controls.setPresent(
                serveInOrder, queue.filter(KendallQueue::sharesServers).isPresent());
        notation.setText(queue.map(KendallQueue::notation).orElse(""));
        sentence.setText(queue.map(KendallQueue::sentence).orElse(""));
    }
}
