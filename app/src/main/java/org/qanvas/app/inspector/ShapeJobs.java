package org.qanvas.app.inspector;

import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.Jobs;

/** The background work of the one shape that the inspector shows. It outlives the forms, since each job has a thread. */
record ShapeJobs(Job density, Job reading) {
    ShapeJobs(Jobs jobs) {
        this(jobs.create("Drawing a shape"), jobs.create("Reading times"));
    }

    void abandon() {
        density.abandon();
        reading.abandon();
    }
}
