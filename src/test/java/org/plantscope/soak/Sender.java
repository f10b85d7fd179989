package org.plantscope.soak;

import java.util.Optional;

/** People who use one door. */
interface Sender {
    /** Returns once the workbook has been accepted. */
    void send(Parcel parcel) throws Exception;

    /** The answer, as soon as its owner could first see it. */
    Optional<byte[]> collect(Parcel parcel) throws Exception;
}
