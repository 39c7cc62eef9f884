package org.qanvas.app.inspector;

import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** The number on a link is a probability, unless the link leaves a fork. */
final class LinkNumbers {
    private LinkNumbers() {}

    static Target target(Model model, Routing.Link link, String chain) {
        return Target.of(
                Junctions.isFork(model, link.from()) ? Target.Kind.TASKS : Target.Kind.PROBABILITY,
                link.from(),
                link.to(),
                chain);
    }

    /** The name of its field. */
    static String name(Model model, Routing.Link link) {
        return (Junctions.isFork(model, link.from()) ? "Tasks of " : "Probability of ") + Links.describe(link);
    }

    /** A sentence on the rule that takes the place of the probabilities out of a station; empty if there is none. */
    static String ruleAt(Model model, Visit visit) {
        return visit.details(model).dispatch().containsKey(visit.station())
                ? visit.dispatch().textIn(model) + " chooses among the links from " + visit.station()
                        + ". Only the sum of their probabilities counts."
                : "";
    }
}
