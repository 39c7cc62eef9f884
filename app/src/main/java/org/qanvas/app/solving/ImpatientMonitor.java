package org.qanvas.app.solving;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.qanvas.solution.Monitor;

/** Does something once, as soon as the work that it follows proves slow. Work asks its monitor often, so this needs no timer. */
final class ImpatientMonitor implements Monitor {
    private final Monitor monitor;
    private final BooleanSupplier isLate;
    private final Runnable whenLate;
    private final AtomicBoolean hasActed = new AtomicBoolean();

    ImpatientMonitor(Monitor monitor, BooleanSupplier isLate, Runnable whenLate) {
        this.monitor = monitor;
        this.isLate = isLate;
        this.whenLate = whenLate;
    }

    @Override
    public boolean isCancelled() {
        if (!hasActed.get() && isLate.getAsBoolean() && hasActed.compareAndSet(false, true)) {
            whenLate.run();
        }
        return monitor.isCancelled();
    }

    @Override
    public void progress(double fraction) {
        monitor.progress(fraction);
    }
}
