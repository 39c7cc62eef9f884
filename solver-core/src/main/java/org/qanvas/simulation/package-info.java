/** The discrete-event simulator, with its statistics and its playback. */
@NullMarked
package org.qanvas.simulation;

import org.jspecify.annotations.NullMarked;
