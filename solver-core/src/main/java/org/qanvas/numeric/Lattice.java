package org.qanvas.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Numbers the integer vectors from zero up to a given corner, such as all populations below a network's own. The index
 * of a point is Σ coordinate × stride, and the first axis has stride 1.
 */
public final class Lattice {
    private final int[] corner;
    private final int[] strides;
    private final int size;

    /** The corner is a point too. Throws an {@link ArithmeticException} if an int can't count the points. */
    public Lattice(int[] corner) {
        this.corner = corner.clone();
        this.strides = new int[corner.length];
        int stride = 1;
        for (int axis = 0; axis < corner.length; axis++) {
            strides[axis] = stride;
            stride = Math.multiplyExact(stride, corner[axis] + 1);
        }
        this.size = stride;
    }

    /** The number of points, as a double so that it can't overflow. */
    public static double count(int[] corner) {
        return Arrays.stream(corner).asDoubleStream().reduce(1, (product, n) -> product * (n + 1));
    }

    public int size() {
        return size;
    }

    /** How much the index grows with one step along an axis. */
    public int stride(int axis) {
        return strides[axis];
    }

    public int coordinate(int index, int axis) {
        return index / strides[axis] % (corner[axis] + 1);
    }

    public int[] point(int index) {
        return IntStream.range(0, corner.length)
                .map(axis -> coordinate(index, axis))
                .toArray();
    }

    public int index(int[] point) {
        int index = 0;
        for (int axis = 0; axis < point.length; axis++) {
            index += point[axis] * strides[axis];
        }
        return index;
    }

    /** Steps the axes from {@code firstAxis} on to the next point; false, and back at zero, after the last. */
    public static boolean advance(int[] point, int[] corner, int firstAxis) {
        for (int axis = firstAxis; axis < point.length; axis++) {
            if (point[axis] < corner[axis]) {
                point[axis]++;
                return true;
            }
            point[axis] = 0;
        }
        return false;
    }
}
