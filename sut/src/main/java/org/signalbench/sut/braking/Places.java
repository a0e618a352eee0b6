package org.signalbench.sut.braking;

import java.util.Arrays;

/** A few positions in rising order, each once. Curves are made every few seconds for each train, so none is boxed. */
public final class Places {
    private double[] positionsM = new double[16];
    private int count;

    public void add(double positionM) {
        int found = Arrays.binarySearch(positionsM, 0, count, positionM);
        if (found < 0) {
            int index = -found - 1;
            if (count == positionsM.length) {
                positionsM = Arrays.copyOf(positionsM, 2 * count);
            }
            for (int later = count++; later > index; later--) {
                positionsM[later] = positionsM[later - 1];
            }
            positionsM[index] = positionM;
        }
    }

    public double[] toArray() {
        return Arrays.copyOf(positionsM, count);
    }

    /** The last one before the position, or minus infinity. */
    double before(double positionM) {
        int found = Arrays.binarySearch(positionsM, 0, count, positionM);
        int index = found < 0 ? -found - 2 : found - 1;
        return index < 0 ? Double.NEGATIVE_INFINITY : positionsM[index];
    }

    /** The first one after the position, or infinity. */
    double after(double positionM) {
        int found = Arrays.binarySearch(positionsM, 0, count, positionM);
        int index = found < 0 ? -found - 1 : found + 1;
        return index < count ? positionsM[index] : Double.POSITIVE_INFINITY;
    }
}
