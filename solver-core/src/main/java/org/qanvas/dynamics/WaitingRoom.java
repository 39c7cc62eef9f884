package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.network.StationRules;

/** The jobs that wait for a server, in the order in which they will get one. */
interface WaitingRoom {
    /** The room of a queue that serves by the rank of the priority, and equals in some order. */
    static WaitingRoom of(StationRules.Order order, int ranks, Chance chance) {
        Supplier<WaitingRoom> ofOneRank = () -> order == StationRules.Order.RANDOM
                ? new AtRandom(chance)
                : new InLine(order == StationRules.Order.FIRST_COME);
        return ranks == 1
                ? ofOneRank.get()
                : new ByRank(Stream.generate(ofOneRank).limit(ranks).toArray(WaitingRoom[]::new));
    }

    void add(Job job, boolean wasInterrupted);

    void remove(Job job);

    /** Takes out the job that is next; null if none waits. */
    @Nullable
    Job removeNext();

    Stream<Job> stream();

    /** Puts a job or a crowd behind all others of its rank, whatever the order of service. */
    void append(Job crowd);

    void forEach(Consumer<Job> action);

    void clear();

    /** First or last come, first served. A job that was interrupted goes back to the head of the line. */
    final class InLine extends JobLine implements WaitingRoom {
        private final boolean isFirstCome;

        InLine(boolean isFirstCome) {
            this.isFirstCome = isFirstCome;
        }

        @Override
        public void add(Job job, boolean wasInterrupted) {
            if (isFirstCome && !wasInterrupted) {
                addLast(job);
            } else {
                addFirst(job);
            }
        }

        @Override
        public @Nullable Job removeNext() {
            return isEmpty() ? null : removeFirst();
        }
    }

    /** Any job is as likely to be next. */
    final class AtRandom extends JobBag implements WaitingRoom {
        private final Chance chance;

        AtRandom(Chance chance) {
            this.chance = chance;
        }

        @Override
        public void add(Job job, boolean wasInterrupted) {
            add(job);
        }

        @Override
        public @Nullable Job removeNext() {
            if (size() == 0) {
                return null;
            }
            Job job = followers == 0 ? get(chance.oneOf(get(0).stop, size())) : anyCrowd();
            if (job.followers > 0) {
                followers--;
                return job.splitOff();
            }
            remove(job);
            return job;
        }

        /** Each crowd is as likely as it is large. */
        private Job anyCrowd() {
            int left = jobCount();
            int slot = 0;
            while (slot + 1 < size() && !chance.happens(get(slot).stop, get(slot).followers + 1, left)) {
                left -= get(slot++).followers + 1;
            }
            return get(slot);
        }
    }

    /** A room for each rank, of which the first with a job is next. */
    final class ByRank implements WaitingRoom {
        private final WaitingRoom[] rooms;

        ByRank(WaitingRoom[] rooms) {
            this.rooms = rooms;
        }

        @Override
        public void add(Job job, boolean wasInterrupted) {
            rooms[job.stop.rank].add(job, wasInterrupted);
        }

        @Override
        public void remove(Job job) {
            rooms[job.stop.rank].remove(job);
        }

        @Override
        public @Nullable Job removeNext() {
            Job next = null;
            for (int rank = 0; next == null && rank < rooms.length; rank++) {
                next = rooms[rank].removeNext();
            }
            return next;
        }

        @Override
        public Stream<Job> stream() {
            return Arrays.stream(rooms).flatMap(WaitingRoom::stream);
        }

        @Override
        public void append(Job crowd) {
            rooms[crowd.stop.rank].append(crowd);
        }

        @Override
        public void forEach(Consumer<Job> action) {
            for (WaitingRoom room : rooms) {
                room.forEach(action);
            }
        }

        @Override
        public void clear() {
            for (WaitingRoom room : rooms) {
                room.clear();
            }
        }
    }
}
