package org.qanvas.app.inspector;

import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Annotations;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;

/** The form for a note or a frame. {@code index} is its position among the model's annotations. */
record AnnotationForm(Form form, int index) {
    void fill() {
        if (in(form.workspace.model()).filter(Annotation::isFrame).isPresent()) {
            form.title("Frame", new FontIcon(Feather.SQUARE), element -> false);
            form.row(
                    "Title",
                    form.text(
                            "Frame title",
                            model -> in(model).map(Annotation::text),
                            text -> new Annotations(form.workspace.document()).setText(index, text)));
            form.note(
                    "Drag its title to move it with all that is in it, or its corner to resize it. It changes no result.");
        } else {
            form.title("Note", new FontIcon(Feather.EDIT_3), element -> false);
            form.note(
                    "Double-click it or press F2 to change its text; Shift+Enter starts a new line. Drag its corner to resize it.");
        }
    }

    private Optional<Annotation> in(Model model) {
        return model.details().annotations().stream().skip(index).findFirst();
    }
}
