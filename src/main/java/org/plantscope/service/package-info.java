/** The running service: its configuration file, its log, and the queue and doors from start to shutdown. */
@NullMarked
package org.plantscope.service;

import org.jspecify.annotations.NullMarked;
