/**
 * What a solver is given and what it returns. Each family of solvers has a package below this one.
 *
 * <p>The formulas in these packages share their symbols. There are M stations k and R chains r. Chain r has Nᵣ jobs,
 * and N stands for the vector of these populations or for their sum; N − 1ᵣ is that vector with one job of chain r
 * fewer. Dₖᵣ is the demand of chain r at station k, and Zᵣ its think time, the sum of its demands at all delays. With n
 * jobs, a station works α(n) times as fast as a single server, and its level s is the number of jobs from which α stays
 * constant.
 *
 * <p>A state's probability is the product of its stations' weights Fₖ, divided by the normalizing constant G(N). X is a
 * throughput, Q a mean queue length, and W a residence time. A job's stretch at a station is its residence time there
 * divided by its demand.
 *
 * <p>A queue is any station that is not a delay. In code, {@code k} counts stations and {@code q} counts queues.
 *
 * <p>Constants with names such as {@code NANOS_PER_TERM} or {@code BYTES_PER_JOB} are the factors of a solver's
 * estimate of its time and memory. An estimate need only be good to a small factor.
 */
@NullMarked
package org.qanvas.productform.solver;

import org.jspecify.annotations.NullMarked;
