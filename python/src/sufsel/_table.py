"""Results with several columns."""

import importlib
from collections.abc import KeysView, Mapping
from typing import Any

from numpy.typing import NDArray


class Table:
    """Named NumPy arrays of one length, which outlive the corpus that they came from.

    A column is `table.position` or `table["position"]`, and `len(table)` counts the rows.
    `dict(table)`, `table.to_pandas()` and `table.to_arrow()` convert it.
    """

    __module__ = "sufsel"  # Pickles hold this name.

    def __init__(self, columns: Mapping[str, NDArray[Any]]) -> None:
        self._columns = dict(columns)

    def keys(self) -> KeysView[str]:
        """Return the names of the columns."""
        return self._columns.keys()

    def to_pandas(self) -> Any:
        """Return a `pandas.DataFrame` that shares the columns of numbers."""
        return importlib.import_module("pandas").DataFrame(self._columns, copy=False)

    def to_arrow(self) -> Any:
        """Return a `pyarrow.Table` that shares the columns of numbers."""
        arrow = importlib.import_module("pyarrow")
        return arrow.table(
            {
                name: arrow.array(column, arrow.large_string() if column.dtype == object else None)
                for name, column in self._columns.items()
            }
        )

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self.to_arrow().__arrow_c_stream__(requested_schema)

    def __getitem__(self, name: str) -> NDArray[Any]:
        if name not in self._columns:
            raise KeyError(f"there is no column {name!r}: choose from {', '.join(self._columns)}")
        return self._columns[name]

    def __getattr__(self, name: str) -> NDArray[Any]:
        columns: dict[str, NDArray[Any]] = vars(self).get("_columns", {})  # Pickle asks early.
        if name not in columns:
            raise AttributeError(f"there is no column {name!r}: choose from {', '.join(columns)}")
        return columns[name]

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    # A loop might be meant for the rows or for the columns.
    __iter__ = None

    def __len__(self) -> int:
        return len(next(iter(self._columns.values()), ()))

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._columns]

    def __repr__(self) -> str:
        width = max(map(len, self._columns), default=0)
        lines = [f"Table of {len(self):,} {'row' if len(self) == 1 else 'rows'}"]
        for name, column in self._columns.items():
            cells = " ".join(map(repr, column[:10].tolist()))
            lines.append(f"  {name:{width}}  {cells}{' ...' if len(self) > 10 else ''}".rstrip())
        return "\n".join(lines)
