package org.qanvas.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.ui.Choice;
import org.qanvas.model.WhatIf;

class SliderListViewModelTest extends WorkspaceTest {
    private final SliderListViewModel list = new SliderListViewModel(workspace);

    @Test
    void pinsAndUnpinsTheModelsNumbers() {
        settle();
        assertThat(list.available().get()).isFalse();
        open(thinkingUsers(2));
        assertThat(list.available().get()).isTrue();
        assertThat(list.candidates()).startsWith(new Choice.Option<>(USERS, "Jobs in users"));
        list.pin(USERS);
        settle();
        assertThat(list.sliders().get()).extracting(SliderViewModel::name).containsExactly("Jobs in users");
        list.sliders().get().get(0).unpin();
        settle();
        assertThat(list.sliders().get()).isEmpty();
    }

    @Test
    void aSliderLastsThroughEditsButNotIntoAnotherModel() {
        openSample("mm1");
        SliderViewModel slider = list.sliders().get().get(0);
        enter(slider.value(), "1/4");
        assertThat(list.sliders().get()).containsExactly(slider);
        assertThat(slider.value().text()).isEqualTo("0.25");
        openSample("mm1");
        assertThat(list.sliders().get()).hasSize(1).doesNotContain(slider);
    }

    @Test
    void aSliderForANumberThatIsGoneIsLeftOut() {
        open(thinkingUsers(2).withWhatIf(WhatIf.NONE.withSliders(List.of("gone", "population(users)"))));
        assertThat(list.sliders().get()).extracting(SliderViewModel::name).containsExactly("Jobs in users");
    }
}
