package org.qanvas.app.document;

import java.util.List;
import org.qanvas.edit.Components;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

/** What can be added to a model, with defaults that solve at once. */
public enum PaletteItem {
    QUEUE("Queue", "One server with a waiting line: a disk, a lock, a CPU core."),
    SERVERS("Multi-server", "Several equal servers that share one waiting line."),
    LOAD_DEPENDENT("Load-dependent", "A queue whose speed depends on how many jobs are there."),
    DELAY("Delay", "A server for every job, so that nobody waits: think time."),
    ROUTER(
            "Router",
            "Takes no time, and sends each job along one of its links: at random, in turn, or to the shortest queue."),
    FORK("Fork", "Splits a job into tasks that are served side by side. A join puts it together again."),
    JOIN("Join", "Waits for a job's tasks: for all of them, or for the first few."),
    REGION(
            "Region",
            "A limit on the jobs in several stations together, such as a thread pool. Drop it on one of them."),
    CLOSED_CHAIN("Closed chain", "A fixed number of jobs that circulate. Drop it on the station where they start."),
    OPEN_CHAIN("Open chain", "Jobs that arrive from outside and leave again. Drop it on the station where they enter."),
    GROUP("Component group", "Units of one kind that fail and are repaired, with or without spares."),
    REPAIR("Repair facility", "Where the failed units of component groups are repaired.");

    private static final Quantity DEFAULT_SERVERS = Quantity.of(2);
    private static final Rates DEFAULT_RATES =
            new Rates.Table(List.of(Quantity.of(1), Quantity.of(1.5), Quantity.of(1.75)));

    /** This keeps a single server with a service time of 1 half busy, so that a new open chain is stable. */
    private static final double DEFAULT_ARRIVAL_RATE = 0.5;

    private final String label;
    private final String help;

    PaletteItem(String label, String help) {
        this.label = label;
        this.help = help;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public boolean isChain() {
        return this == CLOSED_CHAIN || this == OPEN_CHAIN;
    }

    public boolean isStation() {
        return !isChain() && this != REGION;
    }

    /** The name that the next station or chain gets. */
    public String freeName(Model model) {

        return Renames.free(
                model,
                isChain() ? Element.Type.CHAIN : Element.Type.STATION,
                switch (this) {
                    case CLOSED_CHAIN -> "jobs";
                    case OPEN_CHAIN -> "arrivals";
                    case SERVERS -> "Servers";
                    case GROUP -> "Group";
                    case REPAIR -> "Repair";
                    case LOAD_DEPENDENT -> "Station";
                    default -> label;
                });
    }

    /** The model with one more of these. A chain has no place, and visits nothing yet. A region goes round all stations. */
    public Model addTo(Model model, Position place) {
        String name = freeName(model);
        Station queue = Station.queue(name).withPosition(place);
        return switch (this) {
            case QUEUE -> model.with(queue);
            case SERVERS -> model.with(queue.withServers(DEFAULT_SERVERS));
            case LOAD_DEPENDENT -> model.with(queue.withRates(DEFAULT_RATES));
            case DELAY -> model.with(queue.asDelay());
            case ROUTER -> model.with(Station.junction(name, Junction.ROUTER).withPosition(place));
            case FORK -> model.with(Station.junction(name, Junction.FORK).withPosition(place));
            case JOIN -> model.with(Station.junction(name, Junction.JOIN).withPosition(place));
            case REGION -> Regions.with(model, Regions.around(model, Renames.names(model, Element.Type.STATION)));
            case GROUP -> Components.addGroup(model, queue);
            case REPAIR -> Components.addFacility(model, queue);
            case CLOSED_CHAIN -> model.with(Chain.closed(name, 1));
            case OPEN_CHAIN -> model.with(Chain.open(name, DEFAULT_ARRIVAL_RATE));
        };
    }
}
