/** Exact solvers and a simulator for queueing networks. Only the exported packages are API. */
module org.qanvas.core {
    requires static transitive org.jspecify;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;
    requires tools.jackson.core;
    requires java.xml;
    requires tools.jackson.databind;
    requires tools.jackson.dataformat.csv;

    exports org.qanvas;
    exports org.qanvas.io;
    exports org.qanvas.model;
    exports org.qanvas.solution;
}
