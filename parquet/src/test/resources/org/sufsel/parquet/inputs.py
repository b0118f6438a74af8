"""Writes the files of ReadTest into the current folder, with pyarrow."""

import json
import random
import sys
import uuid
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

rng = random.Random(int(sys.argv[1]))
WORDS = ["the", "kernel", "é", "日本語", "🙂", "\n", "\0", '"', " ", "a" * 40]


def sentence(words):
    return "".join(rng.choices(WORDS, k=words))


def write(name, columns, **options):
    Path(name).parent.mkdir(exist_ok=True)
    pq.write_table(pa.table(columns), name, **options)


def write_json(name, columns):
    rows = pa.table(columns).to_pylist()
    Path(name).write_text("".join(json.dumps(row) + "\n" for row in rows))


texts = [sentence(rng.choice([0, 1, 2, 30])) for _ in range(600)] + [sentence(9000)]
ids = [f"doc-{i}" for i in range(len(texts))]
corpus = {"score": [rng.random() for _ in texts], "text": texts, "id": ids}
write_json("corpus.jsonl", corpus)
small = {"row_group_size": 250, "data_page_size": 500, "write_batch_size": 7}
for codec in ["none", "snappy", "gzip", "zstd", "lz4", "brotli"]:
    for version in ["1.0", "2.0"]:
        write(
            f"same/{codec}-{version}.parquet",
            corpus,
            compression=codec,
            data_page_version=version,
            **small,
        )
write("same/one-page.parquet", corpus)
write("same/full-dictionary.parquet", corpus, dictionary_pagesize_limit=900, write_batch_size=7)
write("same/plain.parquet", corpus, use_dictionary=False, write_page_index=True, **small)
for encoding in ["DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY"]:
    write(
        f"same/{encoding}.parquet",
        corpus,
        use_dictionary=False,
        column_encoding={"text": encoding},
        **small,
    )
write("same/large.parquet", corpus | {"text": pa.array(texts, pa.large_string())})
write("same/binary.parquet", corpus | {"text": pa.array(texts, pa.binary())})
write("same/category.parquet", corpus | {"text": pa.array(texts).dictionary_encode()})
required = pa.schema([pa.field(name, pa.string(), nullable=False) for name in ["text", "id"]])
table = pa.table({"text": texts, "id": ids}, required)
with pq.ParquetWriter("same/required-with-empty-groups.parquet", required) as writer:
    for part in [table[:0], table[:9], table[:0], table[9:]]:
        writer.write_table(part)
write("shards/a.parquet", {"text": texts[:100], "id": ids[:100]})
write("shards/b.parquet", {"text": pa.array([], pa.string())})
write("shards/c.parquet", {"id": ids[100:], "text": texts[100:]}, compression="zstd")

nested = {
    "meta": [
        {"body": {"text": "ab"}},
        None,
        {"body": None},
        {"body": {"text": None}},
        {"body": {"text": "c"}},
    ],
    "id": [-1, 2, 3, 4, 2**40],
}
write("nested.parquet", nested)
write_json("nested.jsonl", nested)
write("dotted.parquet", {"a": [{"b": "nested"}], "a.b": ["top"]})
write("unsigned-id.parquet", {"text": ["a", "b"], "id": pa.array([2**64 - 1, None], pa.uint64())})
write("uuid-id.parquet", {"text": ["a"], "id": pa.array([uuid.UUID(int=255).bytes], pa.uuid())})
write("not-utf8.parquet", {"text": pa.array([b"a", b"caf\xe9"]).view(pa.string())})

lists = [[1, 2, 127], [], None, [0] * 3000, [5]]
kinds = ["int8", "uint16", "int32", "int64"]
tokens = {kind: pa.array(lists, pa.list_(pa.type_for_alias(kind))) for kind in kinds}
tokens["in"] = [{"ids": row} for row in lists]
write("tokens.parquet", tokens, **small)
write("old-tokens.parquet", tokens, use_compliant_nested_type=False, data_page_version="2.0")
odd = {
    "top": pa.array([[2**32 - 1]], pa.list_(pa.uint32())),
    "masked": [[1, -100]],
    "huge": [[2**32]],
    "holes": [[1, None]],
    "chat": [[{"role": "user", "turn": 1}]],
    "score": [0.5],
}
write("odd.parquet", odd)

tiny = {"text": texts[:12], "id": ids[:12]}
for codec in ["none", "snappy", "zstd", "gzip", "lz4"]:
    write(
        f"tiny-{codec}.parquet", tiny, compression=codec, store_schema=False, write_statistics=False
    )
write(
    "checked.parquet",
    {"text": ["needle"]},
    compression="none",
    write_page_checksum=True,
    write_statistics=False,
)
write("long-page.parquet", {"text": [f"{i:04}" * 2000 for i in range(1000)]}, compression="zstd")
