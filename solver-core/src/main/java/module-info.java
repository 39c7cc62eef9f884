/** Exact solvers for product-form queueing networks. Only the exported packages are API. */
// Commons Numbers names its modules in a manifest only.
@SuppressWarnings("requires-automatic")
module org.qanvas.core {
    requires static transitive org.jspecify;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires tools.jackson.core;
    requires java.xml;
    requires tools.jackson.databind;
    requires tools.jackson.dataformat.csv;

    exports org.qanvas;
    exports org.qanvas.io;
    exports org.qanvas.model;
    exports org.qanvas.solution;
}
