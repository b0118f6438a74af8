package org.sufsel.sais.naming;

/**
 * Consecutive phrases of the text that shared a dictionary.
 *
 * @param firstPhrase where their ids lie among all ids. Runs are in text order by this
 * @param firstRecord where the dictionary's sorted records lie among all records
 */
record SortedRun(long firstPhrase, long phrases, long firstRecord, int records) {}
