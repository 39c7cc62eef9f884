package org.qanvas.productform;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.method.Method;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.productform.solver.dac.Dac;
import org.qanvas.productform.solver.explicit.Explicit;
import org.qanvas.productform.solver.explicit.Simplex;
import org.qanvas.productform.solver.laguerre.GaussLaguerre;
import org.qanvas.productform.solver.moments.Moments;
import org.qanvas.productform.solver.mva.BardSchweitzer;
import org.qanvas.productform.solver.mva.Linearizer;
import org.qanvas.productform.solver.mva.Mva;
import org.qanvas.productform.solver.recal.Recal;
import org.qanvas.productform.solver.sampling.LogisticSampling;
import org.qanvas.productform.solver.shift.FunctionalServer;
import org.qanvas.productform.solver.shift.RateShiftConvolution;
import org.qanvas.productform.solver.shift.RateShiftMva;

/** The registry of product-form solvers, each as a {@link Method}. */
public final class ProductFormMethods {
    /** The solver whose tables also hold every smaller population. */
    static final ProductFormMethod CONVOLUTION = new ProductFormMethod(new Convolution());

    private static final List<Method> ALL = Stream.<Method>concat(
                    Stream.of(CONVOLUTION),
                    Stream.of(
                                    new Mva(),
                                    new RateShiftConvolution(),
                                    new RateShiftMva(),
                                    new FunctionalServer(),
                                    new Explicit(),
                                    new NorlundRice(),
                                    new Simplex(),
                                    new Dac(),
                                    new GaussLaguerre(),
                                    new Recal(),
                                    new Moments(false),
                                    new Moments(true),
                                    new LogisticSampling(),
                                    new BardSchweitzer(),
                                    new Linearizer())
                            .map(ProductFormMethod::new))
            .toList();

    private ProductFormMethods() {}

    /** All of them, in the order in which they are listed to users. */
    public static List<Method> all() {
        return ALL;
    }

    /** Buzen's convolution, for studies that need the normalizing constant with the least rounding. */
    public static Method convolution() {
        return CONVOLUTION;
    }
}
