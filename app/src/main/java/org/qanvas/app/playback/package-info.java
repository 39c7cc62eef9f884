/** Plays a run of the open model: its jobs on the canvas, and a chart of a running mean. */
@NullMarked
package org.qanvas.app.playback;

import org.jspecify.annotations.NullMarked;
