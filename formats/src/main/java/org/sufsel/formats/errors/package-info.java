/**
 * Errors that carry the settings which would fix them, so that Java, the command line and other
 * front ends can each name a setting in their own terms. It is exported, and uses no other package
 * of this module.
 */
package org.sufsel.formats.errors;
