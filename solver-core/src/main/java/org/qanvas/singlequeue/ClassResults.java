package org.qanvas.singlequeue;

import org.qanvas.network.Network;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.Notation;
import org.qanvas.trace.textbook.ResultSteps;

/** Where the steps of a queue put each class's results, and how they speak of it. A lone class needs neither a row nor a name. */
record ClassResults(Trace trace, Network network, LoneQueue queue) {
    /** The results that all classes share. */
    ResultSteps shared() {
        return ResultSteps.ofOnly(trace, Notation.numbered(network), queue.name());
    }

    ResultSteps resultsOf(JobClass own) {
        return hasSeveralClasses() ? row(name(own)) : shared();
    }

    ResultSteps row(String name) {
        return ResultSteps.inRow(trace, Notation.numbered(network), "By chain", name, queue.name());
    }

    boolean hasSeveralClasses() {
        return queue.classes().size() > 1;
    }

    /** A term with the index r as a sum over the classes, or without its index if there is one class. */
    String overClasses(String term) {
        return hasSeveralClasses() ? "\\sum_r " + term : term.replace("_r", "");
    }

    /** Words such as " of urgent". */
    String of(JobClass own) {
        return hasSeveralClasses() ? " of " + name(own) : "";
    }

    private String name(JobClass own) {
        return network.chains().get(own.chain()).name();
    }
}
