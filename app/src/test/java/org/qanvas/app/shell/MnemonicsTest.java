package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;

class MnemonicsTest {
    private static List<String> marked(String... texts) {
        List<MenuItem> items = Arrays.stream(texts).map(MenuItem::new).toList();
        Mnemonics.mark(items);
        return items.stream().map(MenuItem::getText).toList();
    }

    @Test
    void firstLettersComeFirstAndThenThoseThatBeginAWord() {
        assertThat(marked("Samples", "Save", "Save as…", "Model"))
                .containsExactly("Sam_ples", "_Save", "Save _as…", "_Model");
    }

    @Test
    void anItemGivesUpItsLetterToOneThatHasNoOther() {
        assertThat(marked("Cut it", "C", "c")).containsExactly("Cut _it", "_C", "c");
    }

    @Test
    void aUsersUnderscoresStayAsTyped() {
        MenuItem named = new MenuItem("my_model_2");
        MenuItem leading = new MenuItem("_draft");
        Mnemonics.mark(List.of(named, leading));
        assertThat(named.getText()).isEqualTo("_my_model_2");
        assertThat(leading.isMnemonicParsing()).isFalse();

        Mnemonics.unmark(named);
        assertThat(List.of(named.getText(), leading.getText())).containsExactly("my_model_2", "_draft");
    }
}
