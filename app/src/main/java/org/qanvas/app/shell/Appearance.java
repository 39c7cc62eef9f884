package org.qanvas.app.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import javafx.util.Subscription;
import org.qanvas.app.drawing.Theme;

/** Light or dark, and the size of text: for the controls and the pictures alike. */
record Appearance(BooleanProperty dark, BooleanProperty largeText) {
    private static final double PROJECTOR_SCALE = 1.3;
    private static final double FONT_PIXELS = 13;

    /** Has a window follow these choices, and returns what lets go of it. */
    Subscription applyTo(Scene scene, ObjectProperty<Theme> theme) {
        Runnable apply = () -> {
            double scale = largeText.get() ? PROJECTOR_SCALE : 1;
            String controls = (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
            // Setting it styles every window anew, even if it is the same.
            if (!controls.equals(Application.getUserAgentStylesheet())) {
                Application.setUserAgentStylesheet(controls);
            }
            scene.getRoot()
                    .setStyle("-fx-font-family: '" + Theme.FAMILY + "'; -fx-font-size: "
                            + Math.round(FONT_PIXELS * scale) + "px;");
            theme.set(new Theme(dark.get(), scale));
        };
        scene.getStylesheets()
                .add(requireNonNull(Appearance.class.getResource("qanvas.css")).toExternalForm());
        apply.run();
        return dark.subscribe(apply).and(largeText.subscribe(apply));
    }
}
