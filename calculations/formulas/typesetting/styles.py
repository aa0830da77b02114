"""How the shapes of a formula are spelled in plain text and in HTML."""

import re
from dataclasses import dataclass
from enum import IntEnum
from html import escape

from calculations.formulas.typesetting.symbols import symbol_html

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
LONG_RUN = 48  # characters


class Binding(IntEnum):
    """How tightly a term holds together. A negative number is as loose as a sum."""

    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


@dataclass(frozen=True, slots=True)
class Term:
    markup: str
    binding: Binding = Binding.ATOM
    tall: bool = False  # holds a built-up fraction


class PlainText:
    times = " · "
    glue = " "  # a space where the line must not break
    has_bare_angles = False  # "cos α/2" could be read two ways

    def text(self, text: str) -> str:
        return text

    def symbol(self, symbol: str) -> str:
        return symbol

    def fence(self, term: Term, opening: str = "(", closing: str = ")") -> Term:
        return Term(opening + term.markup + closing, tall=term.tall)

    def bound(self, term: Term, binding: Binding) -> Term:
        return term if term.binding >= binding else self.fence(term)

    def slashed(self, above: Term, below: Term) -> Term:
        above, below = self.bound(above, Binding.PRODUCT), self.bound(below, Binding.POWER)
        return Term(f"{above.markup}/{below.markup}", Binding.PRODUCT, above.tall or below.tall)

    def fraction(self, above: Term, below: Term) -> Term:
        return self.slashed(above, below)

    def continuation(self, markup: str) -> str:
        """The rest of a line from an equals sign, where it had best be broken."""
        return markup

    def superscript(self, exponent: Term, high: bool = False) -> str:
        if exponent.markup.isdecimal():
            return exponent.markup.translate(SUPERSCRIPTS)
        return "^" + self.bound(exponent, Binding.ATOM).markup

    def root(self, radicand: Term, cubic: bool) -> Term:
        return Term(f"{'∛' if cubic else '√'}({radicand.markup})", Binding.PRODUCT)


class Html(PlainText):
    times = "\u202f·\u202f"
    glue = "\u00a0"
    has_bare_angles = True

    def text(self, text: str) -> str:
        return escape(text)

    def symbol(self, symbol: str) -> str:
        return symbol_html(symbol)

    def fence(self, term: Term, opening: str = "(", closing: str = ")") -> Term:
        if term.tall:
            opening, closing = (f'<span class="fence">{sign}</span>' for sign in (opening, closing))
        return super().fence(term, opening, closing)

    def fraction(self, above: Term, below: Term) -> Term:
        kind = "frac long" if _is_long(above.markup) or _is_long(below.markup) else "frac"
        parts = f"<span>{above.markup}</span><span>{below.markup}</span>"
        return Term(f'<span class="{kind}">{parts}</span>', Binding.PRODUCT, tall=True)

    def continuation(self, markup: str) -> str:
        return f'<span class="rest">{markup}</span>' if _is_long(markup) else markup

    def superscript(self, exponent: Term, high: bool = False) -> str:
        if high:
            return f'<sup class="high">{exponent.markup}</sup>'
        if exponent.markup in ("2", "3"):
            return exponent.markup.translate(SUPERSCRIPTS)
        return f"<sup>{exponent.markup}</sup>"

    def root(self, radicand: Term, cubic: bool) -> Term:
        markup = f'<span class="root{" cubic" if cubic else ""}">{radicand.markup}</span>'
        return Term(markup, Binding.PRODUCT, radicand.tall)


def _is_long(markup: str) -> bool:
    """Only a long run gets the means to wrap, since each box costs a PDF time."""
    return len(re.sub(r"<[^>]*>", "", markup)) > LONG_RUN


PLAIN, HTML = PlainText(), Html()
