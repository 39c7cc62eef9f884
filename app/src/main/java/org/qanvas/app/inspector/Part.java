package org.qanvas.app.inspector;

import java.util.EnumSet;
import org.qanvas.app.report.GlossaryTerm;

/** What a column of the model table holds. */
enum Part {
    NAME("", ""),
    SERVERS(GlossaryTerm.SERVERS),
    COPIES(GlossaryTerm.COPIES),
    SERVICE(GlossaryTerm.SERVICE_TIME),
    VISITS(GlossaryTerm.VISITS),
    RATES(GlossaryTerm.RATES),
    KIND("Kind", "A router, a fork and a join take no time, and only direct jobs."),
    DISCIPLINE(GlossaryTerm.DISCIPLINE),
    PRIORITY_RULE(DetailTerm.PRIORITY_RULE),
    CAPACITY(DetailTerm.CAPACITY),
    WHEN_FULL(DetailTerm.WHEN_FULL),
    BALANCE(DetailTerm.BALANCE),
    NEEDED(DetailTerm.NEEDED),
    REGION(
            DetailTerm.REGION.label(),
            DetailTerm.REGION.help() + " Type the names of the station's regions, with semicolons between them."),
    SHAPE(
            DetailTerm.SHAPE.label(),
            "The distribution of the service time, with its SCV or its phases: deterministic, erlang 3, lognormal 0.5. An empty cell is exponential."),
    PATIENCE(DetailTerm.PATIENCE),
    DISPATCH(DetailTerm.DISPATCH);

    private final String label;
    private final String help;

    Part(String label, String help) {
        this.label = label;
        this.help = help;
    }

    Part(GlossaryTerm term) {
        this(term.label(), term.help());
    }

    Part(DetailTerm term) {
        this(term.label(), term.help());
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    boolean isNumeric() {
        return EnumSet.of(SERVERS, COPIES, SERVICE, VISITS, CAPACITY, NEEDED, PATIENCE)
                .contains(this);
    }
}
