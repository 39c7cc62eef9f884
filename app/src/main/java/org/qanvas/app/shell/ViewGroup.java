package org.qanvas.app.shell;

/** What people come to do. Each is a tab under the canvas, except the charts, which each have a button of their own. */
enum ViewGroup {
    RESULTS("Results"),
    MODEL("Model table"),
    WHAT_IF("What-if"),
    SOLVERS("Solvers"),
    WATCH("Watch"),
    /** It is the last tab, so that no other moves when it comes or goes. */
    AVAILABILITY("Availability"),
    CHARTS("Charts");

    private final String label;

    ViewGroup(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
