package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.qanvas.network.StationRules;

/** The jobs that wait for a server, by the rank of their priority and then in a queue's order. */
final class WaitingRoom {
    private final StationRules.Order order;
    private final Chance chance;
    /** By rank. Under a random order the jobs are in the bags instead. */
    private final JobLine[] lines;

    private final JobBag[] bags;
    private int size;

    WaitingRoom(StationRules.Order order, int ranks, Chance chance) {
        this.order = order;
        this.chance = chance;
        boolean isRandom = order == StationRules.Order.RANDOM;
        lines = Stream.generate(JobLine::new).limit(isRandom ? 0 : ranks).toArray(JobLine[]::new);
        bags = Stream.generate(JobBag::new).limit(isRandom ? ranks : 0).toArray(JobBag[]::new);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** A job that was interrupted goes back to the head of its line. */
    void add(Job job, boolean wasInterrupted) {
        size++;
        if (order == StationRules.Order.RANDOM) {
            bags[job.stop.rank].add(job);
        } else if (order == StationRules.Order.FIRST_COME && !wasInterrupted) {
            lines[job.stop.rank].addLast(job);
        } else {
            lines[job.stop.rank].addFirst(job);
        }
    }

    void remove(Job job) {
        size--;
        if (order == StationRules.Order.RANDOM) {
            bags[job.stop.rank].remove(job);
        } else {
            lines[job.stop.rank].remove(job);
        }
    }

    Job removeNext() {
        size--;
        for (JobLine line : lines) {
            if (!line.isEmpty()) {
                return line.removeFirst();
            }
        }
        int rank = 0;
        while (bags[rank].size() == 0) {
            rank++;
        }
        JobBag bag = bags[rank];
        Job job = bag.get(chance.oneOf(bag.get(0).stop, bag.size()));
        bag.remove(job);
        return job;
    }

    Stream<Job> stream() {
        return Stream.concat(
                Arrays.stream(lines).flatMap(JobLine::stream),
                Arrays.stream(bags).flatMap(JobBag::stream));
    }
}
