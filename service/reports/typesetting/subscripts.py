"""Sets the symbols in a line of words, such as t_w or αcr, with their subscripts."""

import html
import re

_MARKED = r"(?<!\w)([^\W\d_]\u0304?)_([^\W_]{1,4}(?:,[A-Za-z]{1,2})?)(?!\w)"
# Messages write these without an underscore. Latin ones such as C1 are left alone, since they may be a user's ids.
_UNMARKED = r"(?<!\w)([αγτχψ])(cr(?:,op)?|ult,k|M[01]|LT|[GQb0])(?!\w)"
_SYMBOL = re.compile(f"{_MARKED}|{_UNMARKED}")


def with_subscripts(text: str) -> str:
    """Return the text as HTML.

    >>> with_subscripts("t_w < 2 and γM1 = 1")
    't<sub>w</sub> &lt; 2 and γ<sub>M1</sub> = 1'
    """
    return _SYMBOL.sub(r"\1\3<sub>\2\4</sub>", html.escape(text, quote=False))
