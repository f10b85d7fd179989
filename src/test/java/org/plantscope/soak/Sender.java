package org.plantscope.soak;

import java.util.Optional;

/** People who use one door. */
interface Sender {
    /** Returns once the workbook has been accepted. */
    void send(Parcel parcel) throws Exception;

    /** The answer, as soon as its owner could first see it. */
    Optional<byte[]> collect(Parcel parcel) throws Exception;

    /** Cancels the job in this door's own way, if it has one for this workbook. False leaves it to the administrator. */
    boolean withdraw(Parcel parcel) throws Exception;

    /** Whether all that its owner sees now shows the job as cancelled. */
    boolean showsCancelled(Parcel parcel) throws Exception;
}
