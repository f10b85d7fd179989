package org.plantscope.efficiency;

import java.util.Comparator;

/** A plant's part in a blend. */
public record Peer(String name, double weight) {
    public static final Comparator<Peer> HEAVIEST_FIRST =
            Comparator.comparingDouble(Peer::weight).reversed().thenComparing(Peer::name);
}
