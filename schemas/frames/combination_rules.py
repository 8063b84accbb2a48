"""Generates load combinations from load cases: EN 1990, equations 6.10 and 6.14b, and ASCE 7-22, 2.3.1 and 2.4.1."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

ACTIONS = "permanent", "imposed", "roof", "snow", "wind"
_RECOMMENDED_PSI0 = {"imposed": 0.7, "roof": 0.0, "snow": 0.5, "wind": 0.6}  # EN 1990, table A1.1
_UK_PSI0 = _RECOMMENDED_PSI0 | {"roof": 0.7, "wind": 0.5}  # The UK annex, table NA.A1.1
# For each limit state of EN 1990: the factors γG that a permanent case may take, and γQ.
_EN_FACTORS = {"ultimate": ((1.35, 1.0), 1.5), "service": ((1.0,), 1.0)}

Factors = dict[str, float]
_Equation = tuple[float, Factors]  # The factor on the dead load, and that on each variable action.

_LESSER_ROOF_LOAD = {"roof": 0.5}, {"snow": 0.3}
_LRFD: Sequence[_Equation] = (
    (1.4, {}),
    *((1.2, {"imposed": 1.6} | roof) for roof in _LESSER_ROOF_LOAD),
    *((1.2, roof | other) for roof in ({"roof": 1.6}, {"snow": 1.0}) for other in ({"imposed": 1.0}, {"wind": 0.5})),
    *((1.2, {"wind": 1.0, "imposed": 1.0} | roof) for roof in _LESSER_ROOF_LOAD),
    (0.9, {"wind": 1.0}),
)
_REDUCED_ROOF_LOAD = {"roof": 0.75}, {"snow": 0.75 * 0.7}
_ASD: Sequence[_Equation] = (
    (1.0, {"imposed": 1.0}),
    (1.0, {"roof": 1.0}),
    (1.0, {"snow": 0.7}),
    *((1.0, {"imposed": 0.75} | roof) for roof in _REDUCED_ROOF_LOAD),
    (1.0, {"wind": 0.6}),
    *((1.0, {"imposed": 0.75, "wind": 0.75 * 0.6} | roof) for roof in _REDUCED_ROOF_LOAD),
    (0.6, {"wind": 0.6}),
)


@dataclass(frozen=True)
class Case:
    name: str
    action: str
    group: str | None  # Cases of one group never act together.
    psi0: float


def usual_psi0(action: str, national_annex: str | None) -> float:
    return (_UK_PSI0 if national_annex == "uk" else _RECOMMENDED_PSI0).get(action, 1.0)


def _groups(cases: Iterable[Case]) -> list[list[Case]]:
    """Return the sets of cases that exclude each other. A case without a group is a set of its own."""
    groups = defaultdict(list)
    for case in cases:
        groups[case.group or case].append(case)
    return list(groups.values())


def _permanent(cases: Sequence[Case], factors: Sequence[float]) -> Iterator[Factors]:
    """Yield each way for the permanent cases to act: one case of each group, with any of these factors."""
    groups = _groups(case for case in cases if case.action == "permanent")
    return map(dict, product(*([(case.name, factor) for factor in factors for case in group] for group in groups)))


def _variable(cases: Sequence[Case], factors: Factors, leading: Collection[str] = ()) -> Iterator[Factors]:
    """Yield each choice of at most one case from each group. It has one of the `leading` cases, if any are named."""
    groups = _groups(case for case in cases if factors.get(case.name))
    # The leading groups vary fastest, so that at most every second choice is dropped.
    groups.sort(key=lambda group: any(case.name in leading for case in group))
    for choice in product(*([None, *group] for group in groups)):
        chosen = {case.name: factors[case.name] for case in choice if case}
        if not leading or chosen.keys() & leading:
            yield chosen


def _en1990(cases: Sequence[Case], limit_state: str) -> Iterator[Factors]:
    """Yield the combinations with each variable action leading in turn.

    Cases with the same action and ψ0 are parts of one action, such as the imposed load on each span, and lead together.
    """
    gammas_g, gamma_q = _EN_FACTORS[limit_state]
    variable = [case for case in cases if case.action != "permanent"]
    for permanent in _permanent(cases, gammas_g):
        yield permanent
        for action in dict.fromkeys((case.action, case.psi0) for case in variable):
            leading = {case.name for case in variable if (case.action, case.psi0) == action}
            factors = {case.name: gamma_q * (1.0 if case.name in leading else case.psi0) for case in variable}
            yield from (permanent | chosen for chosen in _variable(variable, factors, leading))


def _asce7(cases: Sequence[Case], equations: Sequence[_Equation]) -> Iterator[Factors]:
    for dead, of_actions in equations:
        factors = {case.name: of_actions.get(case.action, 0.0) for case in cases}
        for permanent in _permanent(cases, (dead,)):
            yield from (permanent | chosen for chosen in _variable(cases, factors))


def generate(standard: str, cases: Sequence[Case], limit_state: str) -> Iterator[Mapping[str, float]]:
    """Yield the factors of each combination once, in the order of the cases. `standard` is a value of `combine`.

    >>> cases = [Case("G", "permanent", None, 1.0), Case("S", "snow", None, 0.5)]
    >>> list(generate("en1990", cases, "ultimate"))
    [{'G': 1.35}, {'G': 1.35, 'S': 1.5}, {'G': 1.0}, {'G': 1.0, 'S': 1.5}]
    """
    if standard == "en1990":
        found = _en1990(cases, limit_state)
    else:
        found = _asce7(cases, _LRFD if (standard, limit_state) == ("asce7-lrfd", "ultimate") else _ASD)
    seen = set()
    for factors in found:
        ordered = tuple((case.name, round(factors[case.name], 12)) for case in cases if case.name in factors)
        if ordered and ordered not in seen:
            seen.add(ordered)
            yield dict(ordered)
