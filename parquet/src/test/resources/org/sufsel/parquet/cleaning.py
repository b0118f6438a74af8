"""Writes the cases of WriteTest with pyarrow, and then checks the cleaned copies.

A case is a folder with in.parquet, and spans.txt: the field, then a line for each span.
"""

import datetime
import decimal
import json
import random
import sys
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

SPANS = pa.list_(pa.list_(pa.int64()))
SPARK = b"org.apache.spark.sql.parquet.row.metadata"
DROP_UNDER = {"keep": 0, "remove": 1, "short": 20}

rng = random.Random(int(sys.argv[1]))


def sometimes(value):
    return None if rng.random() < 0.1 else value


def sentence(length):
    return "".join(rng.choices("ab é日🙂", k=length))


def other_columns(rows):
    def column(make, kind=None):
        return pa.array([sometimes(make()) for _ in range(rows)], kind)

    def integers():
        return [sometimes(rng.randrange(9)) for _ in range(rng.randrange(3))]

    day = datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC)
    return {
        "id": pa.array(range(rows), pa.uint32()),
        "flag": column(lambda: rng.random() < 0.5),
        "single": column(rng.random, pa.float32()),
        "double": column(rng.random),
        "time": column(
            lambda: day + datetime.timedelta(rng.randrange(99)), pa.timestamp("ms", "+02:00")
        ),
        "price": column(lambda: decimal.Decimal(rng.randrange(999)) / 100, pa.decimal128(20, 2)),
        "language": column(lambda: rng.choice(["en", "fr"])).dictionary_encode(),
        "url": column(lambda: sentence(5), pa.large_string()),
        "matrix": column(lambda: [sometimes(integers()) for _ in range(rng.randrange(3))], SPANS),
        "map": column(lambda: [("k", integers())], pa.map_(pa.string(), pa.list_(pa.int8()))),
        "chat": column(lambda: [{"role": "user", "turns": integers()}]),
        "nothing": pa.nulls(rows),
    }


def corpus(field, documents, **more):
    columns = other_columns(len(documents)) | {field: documents} | more
    table = pa.table(columns, metadata={"licence": "café"})
    noted = table.schema.field("url").with_metadata({"unit": "none"})
    return table.cast(table.schema.set(table.schema.get_field_index("url"), noted))


def cases():
    """Yields each case's name, field, table and options for writing."""
    texts = [sometimes(sentence(rng.choice([0, 1, 9, 60]))) for _ in range(200)]
    tokens = [sometimes([rng.randrange(500) for _ in range(rng.choice([0, 1, 40]))]) for _ in texts]
    small = {"row_group_size": 20, "data_page_size": 100, "write_batch_size": 3}
    for codec in ["none", "snappy", "gzip", "zstd", "lz4"]:
        yield codec, "text", corpus("text", texts), {"compression": codec, **small}
    extras = {"data_page_version": "2.0", "write_page_index": True, "write_page_checksum": True}
    extras |= {
        "compression": {"text": "zstd", "url": "gzip"},
        "use_deprecated_int96_timestamps": True,
    }
    yield (
        "extras",
        "text",
        corpus("text", texts),
        extras | {"sorting_columns": [pq.SortingColumn(0)]},
    )
    yield (
        "bare",
        "text",
        pa.table({"text": texts}),
        {"store_schema": False, "use_dictionary": False},
    )
    yield "empty", "text", pa.table({"text": pa.array([], pa.string())}), {}
    for kind in ["uint16", "int64"]:
        yield kind, "ids", corpus("ids", pa.array(tokens, pa.list_(pa.type_for_alias(kind)))), small
    for name, documents in [("nested-text", texts), ("nested-tokens", tokens)]:
        records = [sometimes({"n": 1, "body": document}) for document in documents]
        yield name, "page.body", corpus("page", records), small
    fields = [{"name": name, "metadata": {"name": "]"}} for name in ["duplicate_spans", "text"]]
    again = pa.table({"duplicate_spans": [{"a": 1, "b": [2]}] * len(texts), "text": texts})
    yield (
        "again",
        "text",
        again.replace_schema_metadata({SPARK: json.dumps({"fields": fields})}),
        {},
    )
    # Long strings get pages of their own. A long list spans pages, and fills its dictionary.
    long = [sentence(rng.choice([3, 200_000])) for _ in range(8)]
    yield "long-text", "text", corpus("text", long, parts=[["a", text, "a"] for text in long]), {}
    yield "long-tokens", "ids", corpus("ids", [[1] * 9, [i // 3 for i in range(700_000)], [2]]), {}


def documents_of(table, field):
    values = table[field.split(".")[0]].to_pylist()
    if "." in field:
        values = [value and value["body"] for value in values]
    return [value.encode() if isinstance(value, str) else value for value in values]


def choose_spans(row, document):
    """Some row groups of 20 lose nothing, some lose every row, and some only parts of rows."""
    if not document or row // 20 == 1:
        return []
    if row // 20 == 2 or (row // 20 != 3 and len(document) < 999 and rng.random() < 0.4):
        return [[0, len(document)]]
    places = range(int(row // 20 == 3), len(document) + 1, 1 + len(document) // 99)
    if isinstance(document, bytes):
        places = [i for i in places if i == len(document) or document[i] >> 6 != 2]
    if len(document) >= 999:
        places = places[:9]
    bounds = sorted(rng.sample(places, min(len(places) // 2, rng.randrange(4)) * 2))
    return [bounds[i : i + 2] for i in range(0, len(bounds), 2)]


def make():
    for name, field, table, options in cases():
        folder = Path(name)
        folder.mkdir()
        pq.write_table(table, folder / "in.parquet", **options)
        lines = [field]
        for row, document in enumerate(documents_of(table, field)):
            lines += [f"{row} {start} {end}" for start, end in choose_spans(row, document)]
        (folder / "spans.txt").write_text("\n".join(lines))


def removed(table, field, spans, drop_under):
    rows = []
    documents = documents_of(table, field)
    for row, document, cuts in zip(table.to_pylist(), documents, spans, strict=True):
        if cuts:
            for start, end in reversed(cuts):
                document = document[:start] + document[end:]
            if len(document) < drop_under:
                continue
            holder = row["page"] if "." in field else row
            holder[field.split(".")[-1]] = (
                document.decode() if isinstance(document, bytes) else document
            )
        rows.append(row)
    return rows


def layout(file):
    """Each column's compression and the sort order, as they are in any row group."""
    groups = [file.metadata.row_group(i) for i in range(file.num_row_groups)]
    groups = [group for group in groups if group.num_rows]
    chunks = [group.column(i) for group in groups for i in range(group.num_columns)]
    codecs = {
        (c.path_in_schema, c.compression)
        for c in chunks
        if "duplicate_spans" not in c.path_in_schema
    }
    return codecs, {group.sorting_columns for group in groups}


def check(folder, mode):
    field, *lines = (folder / "spans.txt").read_text().split("\n")
    old = pq.ParquetFile(folder / "in.parquet")
    new = pq.ParquetFile(folder / mode / "in.parquet", page_checksum_verification=True)
    before, after = old.read(), new.read()
    after.validate(full=True)
    spans = [[] for _ in range(len(before))]
    for line in lines:
        row, start, end = map(int, line.split())
        spans[row].append([start, end])
    assert layout(new) == layout(old)
    assert new.metadata.num_rows == len(after)
    if mode != "annotate":
        assert new.schema.equals(old.schema)
        assert new.metadata.metadata == old.metadata.metadata
        assert after.to_pylist() == removed(before, field, spans, DROP_UNDER[mode])
        return
    assert after.schema.field(-1) == pa.field("duplicate_spans", SPANS)
    assert after["duplicate_spans"].to_pylist() == spans
    names = [name for name in before.column_names if name != "duplicate_spans"]
    assert after.column_names == [*names, "duplicate_spans"]
    if SPARK in (before.schema.metadata or {}):
        fields = json.loads(new.metadata.metadata[SPARK])["fields"]
        assert [field["name"] for field in fields] == after.column_names
        assert fields[-1]["type"]["elementType"]["elementType"] == "long"
        before = before.replace_schema_metadata(after.schema.metadata)
    assert after.select(names).equals(before.select(names), check_metadata=True)


if sys.argv[2] == "make":
    make()
else:
    for case in sorted(Path().iterdir()):
        for each in [*DROP_UNDER, "annotate"]:
            print(case, each)
            check(case, each)
