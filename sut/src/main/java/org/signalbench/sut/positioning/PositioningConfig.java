package org.signalbench.sut.positioning;

import java.util.List;
import org.signalbench.sut.etcs.MappedBalise;

/**
 * How a localisation unit starts.
 *
 * @param frontM where the front is when the odometer reads 0, known as well as at a physical balise
 * @param antennaM how far the balise antenna is behind the front
 * @param balises those of the train's route, in any order
 */
public record PositioningConfig(Accuracies accuracies, double frontM, double antennaM, List<MappedBalise> balises) {}
