"""Schemas of any size, whose verdicts follow from how they are built."""
from collections.abc import Callable, Iterator

Lines = Iterator[str]


def forms(n: int) -> Lines:
    """A wizard of n pages, each opened by a token from the page before."""
    yield "type " + ", ".join(f"Token{i}" for i in range(n + 1))
    for i in range(n):
        yield f"relation Page{i}(opens: Token{i}, gives: Token{i + 1})  access open{i} on Page{i}(opens)"
    yield f'known Token0 "welcome"  query Begun = Page0  query Finished = Page{n - 1}'
    yield "check start_matters: relevant open0 to Finished grounded expect yes"
    yield f"check end_does_not: relevant open{n - 1} to Begun grounded expect no"
    yield "check no_short_cut: contained Finished in Begun grounded expect yes"


def pairs(n: int) -> Lines:
    """Each page needs two values from the one before, so a proof tree has 2^n leaves."""
    for i in range(n + 1):
        yield f"type User{i}, Code{i}"
    for i in range(n):
        yield f"relation Page{i}(u: User{i}, c: Code{i}, v: User{i + 1}, d: Code{i + 1})"
        yield f"exact access open{i} on Page{i}(u, c)"
    yield 'known User0 "me"  known Code0 "0000"'
    yield f"check reached: sat F Page{n - 1}_post grounded expect yes"


def approvals(n: int) -> Lines:
    """A release that waits for n approvals, given in any order."""
    yield "relation Release(name)  access release on Release(name)"
    for i in range(n):
        yield f"relation Approval{i}(who)  access approve{i} on Approval{i}()"
        yield f"constraint waits{i}: order approve{i} before release"
    yield "check released: sat F Release_post grounded expect yes"
    yield "check all_asked: valid F Release_post -> F IsBind_approve0 expect yes"


def warehouse(n: int) -> Lines:
    """A fact table that can be scanned, and n keyed dimensions."""
    columns = ", ".join(f"d{i}: Key{i}" for i in range(n))
    yield f"type Sale  relation Sales(id: Sale, {columns})  access scan on Sales()  constraint sale: key Sales(id)"
    for i in range(n):
        yield f"type Key{i}  relation Dim{i}(k: Key{i}, name)  exact access look{i} on Dim{i}(k)"
        yield f"constraint dim{i}: key Dim{i}(k)"
    yield "query Named = Sales(d0: a, d1: b) & Dim0(a, _) & Dim1(b, _)"
    yield 'query TwoNames = Dim0(k, "old") & Dim0(k, "new")'
    yield "check needed: relevant look0 to Named grounded expect yes"
    yield f"check spare: relevant look{n - 1} to Named grounded expect no"
    yield "check ruled_out: relevant scan to TwoNames grounded expect no"


def crawl(n: int) -> Lines:
    """A page that is more than n links from the start."""

    def within(start: str, length: int) -> str:
        pages = [start, *(f"p{i}" for i in range(length))]
        return " & ".join([*(f"Link({a}, {b})" for a, b in zip(pages, pages[1:])), f"Hit({pages[-1]})"])

    yield 'relation Link(a, b)  relation Hit(page)  access go on Link(a)  access test on Hit(page)  known string "/"'
    yield "query Found = Hit  query Close = " + " | ".join(within('"/"', length) for length in range(n + 1))
    yield "query CloseOrFar = Close | " + within("q", n + 1)
    yield "check can_be_far: contained Found in Close grounded expect no"
    yield "check is_one_or_other: contained Found in CloseOrFar grounded expect yes"


def ring(n: int) -> Lines:
    """A closed walk of n edges holds one of 2n, and need not hold one of n + 1."""
    yield 'relation Edge(a, b)  access leave on Edge(a)  known string "origin"'
    for name, length in ("Once", n), ("Double", 2 * n), ("OneMore", n + 1):
        yield f"query {name} = " + " & ".join(f"Edge(v{i}, v{(i + 1) % length})" for i in range(length))
    yield "check doubles: contained Once in Double grounded expect yes"
    yield "check need_not_grow: contained Once in OneMore grounded expect no"


def odometer(n: int) -> Lines:
    """Plain LTLf: counting in binary to the largest number of n digits."""
    digits = [f"d{i}" for i in range(n)]
    yield f"relation Display({', '.join(f'{d}: bool' for d in digits)})  access show on Display({', '.join(digits)})"
    for i, digit in enumerate(digits):
        carry = " & ".join(["true", *digits[:i]])
        yield f"formula {digit} = IsBind_show({digit}: true)"
        yield f"constraint turns{i}: !{digit} & G (X true -> (X {digit} <-> ({digit} <-> !({carry}))))"
    yield f"check full: sat F ({' & '.join(digits)}) expect yes"


Family = Callable[[int], Lines]
# Each is measured at this size and at ten times it.
GROWING: list[tuple[Family, int]] = [(forms, 100), (pairs, 20), (approvals, 20), (warehouse, 30)]
HARD: list[tuple[Family, int]] = [(crawl, 30), (ring, 15), (odometer, 8)]
