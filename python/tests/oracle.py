"""Answers by brute force, for texts as lists of integers."""

import os


def joined(documents):
    """A collection, whose terminators are negative, distinct and ascending."""
    return [s for i, d in enumerate(documents) for s in [*map(int, d), i - len(documents)]]


def suffix_array(text):
    return sorted(range(len(text)), key=lambda start: text[start:])


def lcp_array(text):
    suffixes = [text[start:] for start in suffix_array(text)]
    return [
        len(os.path.commonprefix([a, b])) for a, b in zip([[], *suffixes], suffixes, strict=False)
    ]


def bwt(text):
    return [max(-1, text[start - 1]) for start in suffix_array(text)]


def starts(text, pattern):
    return [i for i in range(len(text)) if text[i : i + len(pattern)] == pattern]


def spans(documents, length, is_chosen):
    """(doc, start, end) of the maximal ranges that the chosen windows cover."""
    found = []
    for doc, document in enumerate(documents):
        for start in range(len(document) - length + 1):
            if is_chosen(doc, start, document[start : start + length]):
                if found and found[-1][0] == doc and found[-1][2] >= start:
                    found[-1] = (doc, found[-1][1], start + length)
                else:
                    found.append((doc, start, start + length))
    return found


def places(documents, window):
    return [(doc, start) for doc, d in enumerate(documents) for start in starts(d, window)]
