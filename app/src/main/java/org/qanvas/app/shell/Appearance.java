package org.qanvas.app.shell;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import org.qanvas.app.drawing.Theme;

/** Light or dark, and the size of text: for the controls and the pictures alike. */
record Appearance(BooleanProperty dark, BooleanProperty largeText) {
    private static final double PROJECTOR_SCALE = 1.3;
    private static final double FONT_PIXELS = 13;

    void applyTo(Scene scene, ObjectProperty<Theme> theme) {
        Runnable apply = () -> {
            double scale = largeText.get() ? PROJECTOR_SCALE : 1;
            Application.setUserAgentStylesheet(
                    (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            scene.getRoot()
                    .setStyle("-fx-font-family: '" + Theme.FAMILY + "'; -fx-font-size: "
                            + Math.round(FONT_PIXELS * scale) + "px;");
            theme.set(new Theme(dark.get(), scale));
        };
        scene.getStylesheets()
                .add(requireNonNull(Appearance.class.getResource("qanvas.css")).toExternalForm());
        dark.addListener((property, old, on) -> apply.run());
        largeText.addListener((property, old, on) -> apply.run());
        apply.run();
    }
}
