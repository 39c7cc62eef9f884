package org.qanvas.productform.reduction;

import org.qanvas.method.Run;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;

/** A station that open chains load, with all its copies together. */
public interface OpenStation {
    /** A station under a load, with up to so many closed jobs. */
    static OpenStation of(Network network, int station, double load, int capacity, Run run) {
        Element element = Element.station(network.stationName(station));
        RateCurve rate = network.rates().get(station);
        int copies = network.copies(station);
        return copies == 1
                ? new OpenQueue(element, rate, load, capacity, run)
                : new OpenCopies(element, rate, copies, load, capacity, run);
    }

    /** One of its copies, under its share of the load. */
    OpenQueue oneCopy();

    /** The rates that closed jobs see. */
    RateCurve effective();

    /** An open job's time here over its demand, with n closed jobs present: (n + 1)/α(n + 1) in effective rates. */
    default double stretch(int closed) {
        return (closed + 1) / effective().at(closed + 1);
    }

    /** The further load at which it would be overloaded; infinite for a delay. */
    double spareCapacity();

    /** The logarithm of the largest factor by which more load raises the weight of any number of closed jobs. */
    double logGrowth(double moreLoad, int capacity, Run run);

    /** The distribution of the number of open jobs with n closed ones present, up to where terms fall below the floor. */
    double[] openJobs(int closed, double floor, Run run);
}
