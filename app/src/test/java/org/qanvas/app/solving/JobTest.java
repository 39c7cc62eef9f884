package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SteppedExecutor;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

class JobTest {
    private final SteppedExecutor background = new SteppedExecutor();
    private final SteppedExecutor delivery = new SteppedExecutor();
    private final Jobs jobs = new Jobs(background, delivery);
    private final Job job = jobs.create("Counting");
    private final List<String> results = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();

    private void submit(Function<Job.Attempt, String> work) {
        job.submit(work, results::add, failures::add);
    }

    private void runAll() {
        background.runAll();
        delivery.runAll();
    }

    private Failure failureOf(RuntimeException thrown) {
        submit(attempt -> {
            throw thrown;
        });
        runAll();
        assertThat(results).isEmpty();
        return failures.remove(0);
    }

    @Test
    void aResultArrivesOnlyThroughTheDelivery() {
        submit(attempt -> "done");
        background.runAll();
        assertThat(results).isEmpty();
        assertThat(jobs.running()).containsExactly(job);
        delivery.runAll();
        assertThat(results).containsExactly("done");
        assertThat(jobs.running()).isEmpty();
    }

    @Test
    void newerWorkDropsAResultThatIsOnItsWay() {
        submit(attempt -> "old");
        background.runAll();
        submit(attempt -> "new");
        runAll();
        assertThat(results).containsExactly("new");
        assertThat(failures).isEmpty();
    }

    @Test
    void abandonedWorkNeverBeginsAndNobodyIsTold() {
        List<String> begun = new ArrayList<>();
        submit(attempt -> "begun: " + begun.add("work"));
        job.abandon();
        runAll();
        assertThat(List.of(begun, results, failures, jobs.running())).allMatch(List::isEmpty);
    }

    @Test
    void cancellingTellsTheWorkAndTheCallerOnce() {
        List<Boolean> seen = new ArrayList<>();
        submit(attempt -> {
            seen.add(attempt.isCancelled());
            job.cancel();
            seen.add(attempt.isCancelled());
            attempt.run(SolveOptions.DEFAULT).check();
            return "done";
        });
        runAll();
        job.cancel();
        assertThat(seen).containsExactly(false, true);
        assertThat(failures).containsExactly(new Failure.Cancelled());
        assertThat(results).isEmpty();
    }

    @Test
    void aFailureKeepsItsKind() {
        Element disk = Element.station("Disk");
        assertThat(failureOf(new CancellationException())).isEqualTo(new Failure.Cancelled());
        assertThat(failureOf(new ModelException(Cause.OVERLOAD, disk, "Too busy.")))
                .isEqualTo(new Failure.Invalid(List.of(new Problem(disk, "Too busy.")), "Station 'Disk': Too busy."));
        assertThat(failureOf(new SolverRefusal(Cause.TOO_LARGE, disk, "Too large.")))
                .isEqualTo(new Failure.Refused(Cause.TOO_LARGE, disk, "Too large."));
        assertThat(failureOf(new IllegalStateException("thrown by a test")))
                .isInstanceOf(Failure.Bug.class)
                .extracting(Failure::message)
                .isEqualTo("That failed because of a bug in Qanvas (IllegalStateException). Your model is unharmed.");
    }

    @Test
    void runningOutOfMemoryIsARefusal() {
        submit(attempt -> {
            throw new OutOfMemoryError();
        });
        runAll();
        assertThat(((Failure.Refused) failures.get(0)).cause()).isEqualTo(Cause.TOO_LARGE);
    }

    @Test
    void ofPartialResultsThatWaitOnlyTheNewestArrives() {
        submit(attempt -> {
            attempt.publish(() -> results.add("first"));
            attempt.publish(() -> results.add("second"));
            return "whole";
        });
        runAll();
        assertThat(results).containsExactly("second", "whole");
    }

    @Test
    void aPartialResultOfAbandonedWorkIsDropped() {
        submit(attempt -> {
            attempt.publish(() -> results.add("partial"));
            return "whole";
        });
        background.runAll();
        job.abandon();
        delivery.runAll();
        assertThat(results).isEmpty();
    }

    @Test
    void progressIsKnownOnlyOnceTheWorkReportsIt() {
        submit(attempt -> {
            attempt.progress(0.25);
            return "done";
        });
        assertThat(job.progress()).isNegative();
        background.runAll();
        assertThat(job.progress()).isEqualTo(0.25);
        delivery.runAll();
        assertThat(job.progress()).isNegative();
    }
}
