package org.signalbench.sut.track;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The TTDs or the VSSs of a way, end to end and numbered from 0 upwards. */
public final class Stretches {
    private final List<Stretch> stretches;
    private final double[] bordersM;
    private final Map<String, Integer> indexById = new HashMap<>();

    Stretches(List<Stretch> stretches) {
        this.stretches = List.copyOf(stretches);
        bordersM = new double[stretches.size() + 1];
        bordersM[0] = stretches.get(0).fromM();
        for (int i = 0; i < stretches.size(); i++) {
            bordersM[i + 1] = stretches.get(i).toM();
            indexById.putIfAbsent(stretches.get(i).id(), i);
        }
    }

    public int size() {
        return stretches.size();
    }

    public Stretch get(int index) {
        return stretches.get(index);
    }

    public List<Stretch> all() {
        return stretches;
    }

    public boolean contains(int index) {
        return index >= 0 && index < stretches.size();
    }

    /** Returns -1 if the way does not pass through it. */
    public int indexOf(String id) {
        return indexById.getOrDefault(id, -1);
    }

    /**
     * The stretch at a position: on a border, the one on the given side. Below the way it is -1, and above it {@link
     * #size()}.
     */
    public int indexAt(double positionM, Heading side) {
        // Adding zero turns -0.0, which would sort below the first border, into 0.0.
        int border = Arrays.binarySearch(bordersM, positionM + 0.0);
        if (border < 0) {
            return -border - 2;
        }
        return side == Heading.UP ? border : border - 1;
    }

    /** A front that stands on a border has not entered the stretch ahead. */
    public int indexOfFront(double positionM, Heading heading) {
        return indexAt(positionM, heading.opposite());
    }

    /** A rear that stands on a border has left the stretch behind. */
    public int indexOfRear(double positionM, Heading heading) {
        return indexAt(positionM, heading);
    }
}
