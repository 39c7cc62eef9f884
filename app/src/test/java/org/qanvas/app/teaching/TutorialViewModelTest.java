package org.qanvas.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.edit.Target;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;

class TutorialViewModelTest extends WorkspaceTest {
    private final TutorialViewModel tutorial = new TutorialViewModel(workspace);
    private final Editor editor = workspace.editor();

    private void advises(String counter, String advice) {
        settle();
        assertThat(tutorial.counter().get()).isEqualTo(counter);
        assertThat(tutorial.advice().get()).contains(advice);
    }

    @Test
    void followsTheUsersOwnDrawing() {
        tutorial.begin();
        advises("1 of 7", "Drag a Delay");
        document.edit("Add", model -> model.with(Station.delay("People")));
        advises("2 of 7", "next to People");
        document.edit("Add", model -> model.with(Station.queue("Desk")));
        advises("3 of 7", "Closed chain on People");
        editor.addChain(PaletteItem.CLOSED_CHAIN, List.of("People"));
        advises("4 of 7", "to Desk");
        editor.link("jobs", new Routing.Link("People", "Desk"));
        advises("5 of 7", "back to People");
        editor.link("jobs", new Routing.Link("Desk", "People"));
        advises("6 of 7", "set Jobs to 10");
        set("population(jobs)", "10");
        advises("7 of 7", "service time at People");
        editor.pin(Target.of(Target.Kind.SERVICE, "People", "jobs"));
        advises("Done", "Move the slider");
        document.undo();
        advises("7 of 7", "Add a slider");
    }

    @Test
    void endsWhenAnotherModelIsOpened() {
        tutorial.begin();
        assertThat(tutorial.active().get()).isTrue();
        openSample("mm1");
        assertThat(tutorial.active().get()).isFalse();
    }
}
