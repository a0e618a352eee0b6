package org.signalbench.sut.vss;

import org.signalbench.sut.track.Layout;

/** The logic looks after the layout's main way, along which reports and authorities count their metres. */
public record VssConfig(Layout layout, VssSettings settings, StartingState start) {}
