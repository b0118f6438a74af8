/**
 * What all strategies share: their context, their constants and the assembly of rows.
 *
 * <p>Of the scan engine, it may use {@code lce} and {@code sort}.
 */
package org.sufsel.scan.pass;
