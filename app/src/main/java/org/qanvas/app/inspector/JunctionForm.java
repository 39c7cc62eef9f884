package org.qanvas.app.inspector;

import java.util.Set;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** The fields of a router, a fork or a join, below its name and kind. */
record JunctionForm(Form form, String name) {
    void fillRouter() {
        form.note("It sends each job on along one of its links, and takes no time.");
        for (Visit visit : form.capped(Visit.at(form.workspace.model(), name))) {
            heading(visit);
            form.setting(DetailTerm.DISPATCH, visit.dispatch());
            if (form.depending(model -> !visit.details(model).dispatch().containsKey(name))) {
                fillLinks(visit);
            }
        }
    }

    void fillFork() {
        form.note("It splits a job into tasks, which all end at one join. Each link carries this many.");
        for (Visit visit : form.capped(Visit.at(form.workspace.model(), name))) {
            heading(visit);
            fillLinks(visit);
        }
    }

    void fillJoin() {
        form.row(DetailTerm.NEEDED, form.number("Tasks to wait for", Target.of(Target.Kind.NEEDED, name)));
        form.note(
                "A job goes on once this many of its tasks have come. The others finish their work, and vanish here.");
    }

    private void heading(Visit visit) {
        form.add(Controls.styled(form.chainLabel(visit.chain()), "heading"));
    }

    private void fillLinks(Visit visit) {
        Model model = form.workspace.model();
        Set<String> ends =
                model.chain(visit.chain()).orElseThrow().routing().row(name).keySet();
        for (String to : form.capped(ends)) {
            Routing.Link link = new Routing.Link(name, to);
            form.row(
                    Controls.paragraph("→ " + to),
                    form.number(
                            LinkNumbers.name(model, link) + " of " + visit.chain(),
                            LinkNumbers.target(model, link, visit.chain())));
        }
        if (ends.isEmpty()) {
            form.note("No link leads on from here yet. Draw one on the canvas.");
        }
    }
}
