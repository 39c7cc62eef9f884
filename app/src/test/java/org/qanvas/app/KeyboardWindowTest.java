package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.shell.Samples;

class KeyboardWindowTest extends WindowTest {
    @Test
    void menusSearchAndPickersWorkFromTheKeyboard() {
        openSample("central-server");
        push(KeyCode.ALT, KeyCode.V);
        keys("s");
        assertThat(texts()).doesNotContain("Closed chain");

        shortcut(KeyCode.K);
        keys("seek goal");
        type(KeyCode.ENTER);
        interact(named("Number to seek")::requestFocus);
        keys("cor");
        type(KeyCode.ENTER);
        assertThat(fx(((ComboBox<?>) named("Number to seek"))::getValue)).hasToString("cores");

        shortcut(KeyCode.K);
        keys("users");
        type(KeyCode.ENTER);
        assertThat(fx(() -> workspace.document().selection().stations())).containsExactly("Users");
        shortcut(KeyCode.K);
        type(KeyCode.DELETE, KeyCode.ESCAPE);
        assertThat(model()).isEqualTo(Samples.model("central-server.json"));

        shortcut(KeyCode.DIGIT8);
        push(KeyCode.SHIFT, KeyCode.F10);
        sees("Reset the zoom");
    }
}
