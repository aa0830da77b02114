"""Which headings name an answer."""

import difflib
import re
from collections.abc import Iterable

from calculations.formulas.chain import Chain

_BRACKETED = re.compile(r"\[\s*([\w.-]+)\s*\]$")
_BARE = re.compile(r"[\w. -]+")
_TO_LATIN = str.maketrans("асеіорху-_ ", "aceiopxy...")


def column_label(chain: Chain, cell_id: str) -> str:
    """The heading of a wide workbook. Titles repeat from part to part, so it ends in the id."""
    return f"{cell_title(chain, cell_id)} [{cell_id}]"


def cell_title(chain: Chain, cell_id: str) -> str:
    step, row = chain.cells.get(cell_id) or (chain.opinions[cell_id], None)
    title = step.title if row is None else f"{step.title} ({step.rows[row]})"
    return f"{title}, {step.unit}" if step.unit else title


def _id_key(text: str) -> str:
    return text.lower().translate(_TO_LATIN)


class Vocabulary:
    """The ids of some chains. A chain is built only when those before it lack a heading."""

    def __init__(self, chains: Iterable[Chain]) -> None:
        self._unread = iter(chains)
        self._read: list[Chain] = []
        self._ids: dict[str, str] = {}
        self._titles: dict[str, set[str]] = {}

    def id_of(self, heading: str) -> str | None:
        bracketed = _BRACKETED.search(heading)
        if bracketed or _BARE.fullmatch(heading):
            key = _id_key(bracketed[1] if bracketed else heading)
            while key not in self._ids and self._read_another():
                pass
            return self._ids.get(key)
        return None

    def id_of_title(self, heading: str) -> str | None:
        """For a label whose id was cut off, if only one cell has that title."""
        if not self._titles:
            while self._read_another():
                pass
            chain_of = {each: chain for chain in self._read for each in chain.cells}
            for cell_id, chain in chain_of.items():
                self._titles.setdefault(cell_title(chain, cell_id).casefold(), set()).add(cell_id)
        ids = self._titles.get(heading.casefold(), set())
        return next(iter(ids)) if len(ids) == 1 else None

    def nearest(self, heading: str) -> str | None:
        bracketed = _BRACKETED.search(heading)
        key = _id_key(bracketed[1] if bracketed else heading)
        close = difflib.get_close_matches(key, self._ids, n=1, cutoff=0.55)
        return self._ids[close[0]] if close else None

    def _read_another(self) -> bool:
        chain = next(self._unread, None)
        if chain is not None:
            self._read.append(chain)
            unseen = (chain.cells.keys() | chain.opinions.keys()).difference(self._ids.values())
            self._ids.update({_id_key(each): each for each in sorted(unseen)})
        return chain is not None
