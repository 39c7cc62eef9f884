package org.qanvas.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private final List<Integer> heard = new ArrayList<>();
    private final Choice<Integer> choice = new Choice<>(heard::add);

    private static List<Choice.Option<Integer>> options(String prefix, Integer... values) {
        return Choice.options(List.of(values), value -> prefix + value);
    }

    @Test
    void keepsTheChosenValueWhateverItsLabel() {
        choice.offer(options("old ", 1, 2), 2);
        assertThat(choice.offer(options("new ", 3, 2))).isTrue();
        assertThat(choice.chosenOption()).contains(new Choice.Option<>(2, "new 2"));
    }

    @Test
    void fallsBackOnTheFirstOptionOrOnNone() {
        choice.offer(options("", 1, 2), 2);
        assertThat(choice.offer(options("", 3, 4))).isFalse();
        assertThat(choice.chosen()).contains(3);
        choice.offer(List.of());
        assertThat(choice.chosen()).isEmpty();
    }

    @Test
    void tellsOnlyOfTheUsersOwnChanges() {
        choice.offer(options("", 1, 2, 3));
        choice.suggest(2);
        choice.choose(2);
        choice.choose(3);
        assertThat(heard).containsExactly(3);
    }
}
