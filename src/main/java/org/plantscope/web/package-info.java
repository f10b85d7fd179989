/** The door for browsers and programs: the page, and the HTTP routes behind it. */
@NullMarked
package org.plantscope.web;

import org.jspecify.annotations.NullMarked;
