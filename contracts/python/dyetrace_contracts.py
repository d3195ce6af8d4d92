"""Contracts for `typing.Annotated`. They do nothing at run time; a scan checks them."""


class _Contract:
    def __init__(self, *args, **named):
        self.args = (*args, *named.values())


class Untainted(_Contract):
    """Known to be safe for these kinds of use or, with no kind, for any."""


class Tainted(_Contract):
    """Comes from someone who is not trusted."""


class PolyTainted(_Contract):
    """On a result: as tainted as the arguments with this mark."""


class Range(_Contract):
    """Both ends are included."""


class Regex(_Contract):
    """The whole string matches this RE2 pattern."""


class Letter(_Contract):
    """A Unicode letter."""


class RestrictTo(_Contract):
    """A condition on `self`, such as "self >= 0"."""


class Type(_Contract):
    """Values of different names do not mix."""
