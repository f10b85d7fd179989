/** The email door: takes workbooks from an IMAP mailbox, and answers their senders by SMTP. */
@NullMarked
package org.plantscope.mail;

import org.jspecify.annotations.NullMarked;
