package org.plantscope.report;

import java.time.Instant;

/**
 * What ties a result to the run that made it.
 *
 * @param version Plantscope's
 * @param inputName the input's file name, without its folder
 * @param inputSha256 in hexadecimal
 */
public record RunDetails(String version, String inputName, String inputSha256, Instant time) {}
