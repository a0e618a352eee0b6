package org.signalbench.steps.adapter;

import java.io.IOException;
import java.util.Map;

/** The way to one running implementation. Only {@link #exchange} may block without bound. */
interface Channel {
    /** Sends a request and returns the reply. Both go into the log as they pass. */
    Map<String, Object> exchange(Map<String, Object> request, Tail log) throws IOException;

    /** Throws if the implementation has said something unasked. */
    void checkSilent(Tail log) throws IOException;

    /** Asks it to end, and throws if it turns out to have said more than it was asked. */
    void finish(Tail log) throws IOException;

    /** Ends it at once. Any thread may call this, any number of times. */
    void kill();

    /** What else helps to find a fault, such as the program's standard error. */
    String evidence();
}
