package org.qanvas.app.playback;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qanvas.simulation.JobSight;

/**
 * The place of each job that a frame has room to show.
 *
 * @param seats by job
 * @param unseated by station, the jobs that are there and have no place
 */
record Seating(Map<Long, Seat> seats, List<Integer> unseated) {
    static final Seating NONE = new Seating(Map.of(), List.of());

    /** The index of a place that is no server's. */
    static final int NO_SERVER = -1;

    /** A job's place, which is that of a server in its lane or else {@link #NO_SERVER}. */
    record Seat(JobSight job, int station, int server, Point2D place) {}

    /** The seating of a later frame. A job keeps its server for as long as it is served. */
    Seating next(Frame frame, Floor floor) {
        Map<Long, Seat> next = new LinkedHashMap<>();
        List<Integer> rest = new ArrayList<>();
        for (int k = 0; k < frame.stations().size(); k++) {
            int station = k;
            Bay bay = floor.bay(station);
            Occupancy occupancy = frame.stations().get(station);
            Map<Boolean, List<JobSight>> byHeld = occupancy.jobs().stream()
                    .collect(Collectors.partitioningBy(job -> job.activity() == JobSight.Activity.HELD_OUTSIDE));
            int before = next.size();
            byHeld.getOrDefault(false, List.of()).stream()
                    .collect(Collectors.groupingBy(job -> bay.lanes().size() == 1 ? 0 : job.copy()))
                    .forEach((copy, jobs) -> seatInLane(station, bay, jobs, next));
            rest.add(occupancy.count() - (next.size() - before));
            lineUp(station, byHeld.getOrDefault(true, List.of()), bay.outside(), next);
        }
        return new Seating(next, rest);
    }

    private void seatInLane(int station, Bay bay, List<JobSight> jobs, Map<Long, Seat> next) {
        Bay.Lane lane = bay.laneOf(jobs.get(0).copy());
        BitSet taken = new BitSet();
        List<JobSight> newcomers = new ArrayList<>();
        List<JobSight> waiting = new ArrayList<>();
        for (JobSight job : jobs) {
            Seat old = seats.get(job.job());
            if (bay.kind() == Bay.Kind.TRAY
                    || (bay.kind() == Bay.Kind.LINE && job.activity() == JobSight.Activity.WAITING)) {
                waiting.add(job);
            } else if (old != null
                    && old.station() == station
                    && old.server() != NO_SERVER
                    && old.server() < lane.servers().size()
                    && !taken.get(old.server())) {
                taken.set(old.server());
                next.put(
                        job.job(),
                        new Seat(job, station, old.server(), lane.servers().get(old.server())));
            } else {
                newcomers.add(job);
            }
        }
        for (JobSight job : newcomers) {
            int server = taken.nextClearBit(0);
            if (server < lane.servers().size()) {
                taken.set(server);
                next.put(
                        job.job(), new Seat(job, station, server, lane.servers().get(server)));
            }
        }
        lineUp(station, waiting, lane.line(), next);
    }

    private static void lineUp(int station, List<JobSight> jobs, List<Point2D> places, Map<Long, Seat> next) {
        for (int i = 0; i < Math.min(jobs.size(), places.size()); i++) {
            next.put(jobs.get(i).job(), new Seat(jobs.get(i), station, NO_SERVER, places.get(i)));
        }
    }
}
