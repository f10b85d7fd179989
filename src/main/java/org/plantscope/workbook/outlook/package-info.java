/** Takes attachments out of the wrappers that Outlook puts around them. */
@NullMarked
package org.plantscope.workbook.outlook;

import org.jspecify.annotations.NullMarked;
