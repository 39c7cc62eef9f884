/** Questions about a model: sliders, baselines, sweeps and goals. */
@NullMarked
package org.qanvas.app.whatif;

import org.jspecify.annotations.NullMarked;
