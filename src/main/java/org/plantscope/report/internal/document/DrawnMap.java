package org.plantscope.report.internal.document;

import java.util.List;
import org.plantscope.report.internal.picture.Picture;

/** A map at one size. */
public interface DrawnMap {
    /** Where a plant's symbol is in the picture. */
    record Spot(String plant, double x, double y, double radius) {}

    String title();

    /** For someone who cannot see it. */
    String description();

    Picture picture();

    /** A picture for each key. */
    List<Picture> legend();

    /** The picture with the keys in rows beneath it. */
    Picture withLegend();

    List<String> notes();

    List<Spot> spots();
}
