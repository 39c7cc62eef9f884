package org.qanvas.app.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import javafx.scene.input.Clipboard;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Workspace;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;

/** Moves stations through the system's clipboard as the text of a model file, so also between windows. */
public final class StationClipboard {
    private StationClipboard() {}

    public static void copy(Workspace workspace) {
        if (!selected(workspace).isEmpty()) {
            Exports.copy(ModelFiles.toJson(workspace.editor().copy()));
        }
    }

    public static void cut(Workspace workspace) {
        if (!selected(workspace).isEmpty()) {
            copy(workspace);
            workspace.document().select(Selection.ofStations(selected(workspace)));
            workspace.editor().delete();
        }
    }

    private static List<String> selected(Workspace workspace) {
        return workspace.document().selection().stationsIn(workspace.model());
    }

    public static void paste(CanvasView canvas) {
        Workspace workspace = canvas.workspace();
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        if (text.stripLeading().startsWith("{")) {
            workspace.attempt(() -> paste(
                    canvas,
                    ModelFiles.read(text.getBytes(UTF_8), "The clipboard").model()));
        } else {
            workspace.say("The clipboard holds no stations. To paste numbers, use the model table.");
        }
    }

    private static void paste(CanvasView canvas, Model copy) {
        Workspace workspace = canvas.workspace();
        canvas.layouts()
                .whenPlaced(
                        copy,
                        placed -> workspace.attempt(() -> workspace.editor().paste(placed)));
    }
}
