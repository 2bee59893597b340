package org.eeopt.files.internal.stacks;

import java.util.List;
import org.eeopt.files.internal.FieldOverride;

/** One network that has been read. Any thread may use it. If it is bad, that shows when its problem is decoded. */
@FunctionalInterface
public interface StackNetwork {
    /** Returns the network's first links, as fields of a problem. */
    List<FieldOverride> fields(int links);
}
