package org.plantscope.jobs;

import java.util.ResourceBundle;

/** Which release of Plantscope this is. */
public final class Version {
    private Version() {}

    /** Such as "1.0.0". The build fills it in. */
    public static String number() {
        return ResourceBundle.getBundle("org.plantscope.jobs.version").getString("version");
    }
}
