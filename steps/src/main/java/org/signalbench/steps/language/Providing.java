package org.signalbench.steps.language;

import java.util.List;

/** A step argument that adds to what its step {@link Step#provides()}. */
public interface Providing {
    List<String> provides();
}
