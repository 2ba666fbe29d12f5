"""Each case's factored sum, joint by joint."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from calcreport.errors import FieldError
from calcreport.loads.combinations.printed_sum import factored_sum
from calcreport.loads.combinations.unfactored import MAX_CASES, Combined, Unfactored, require_few_enough
from calcreport.sheet import LoadSet, Sheet
from calcreport.sheet.loads import Names
from calcreport.sheet.record import Block
from calcreport.tolerance import without_round_off


def summed(sheet: Sheet, given: Unfactored, loads: LoadSet, cases: Sequence[Combined]) -> LoadSet:
    index = {text: code for code, text in enumerate(given.actions.texts)}
    variants = _variants(sheet, given, loads, cases, index)
    joints = [code for code, text in enumerate(given.joints.texts) if text] or [0]
    require_few_enough(len(joints) * len(variants))
    factors = np.zeros((len(index), len(variants)))
    for number, (case, _, _) in enumerate(variants):
        for factor, action in case.terms:
            factors[index[action], number] = factor
    groups = given.joints.codes * len(index) + given.actions.codes
    everywhere = [code for code, text in enumerate(given.joints.texts) if not text and code != joints[0]]

    def by_action(values: NDArray[np.float64]) -> NDArray[np.float64]:
        sums = np.bincount(groups, values, len(given.joints.texts) * len(index)).reshape(-1, len(index))
        return np.asarray(sums[joints] + sums[everywhere].sum(axis=0), np.float64)

    def total(values: NDArray[np.float64], factors: NDArray[np.float64]) -> NDArray[np.float64]:
        sums, found = by_action(values), np.zeros((len(joints), len(variants)))
        for action, row in enumerate(factors):  # not a matrix product, whose last digit varies between machines
            found += sums[:, action, None] * row
        return found.ravel()

    columns = {}
    for symbol, column in loads.columns.items():
        if column.scales:
            values = without_round_off(total(column.values, factors), total(abs(column.values), abs(factors)))
        else:
            values = np.tile([state[symbol] for _, state, _ in variants], len(joints))
        columns[symbol] = replace(column, values=values)

    def name(row: int) -> str:
        joint, (case, _, suffix) = given.joints.texts[joints[row // len(variants)]], variants[row % len(variants)]
        return case.name + suffix + (f", {joint}" if len(joints) > 1 else "")

    def working(row: int) -> list[Block]:
        terms, steps = variants[row % len(variants)][0].terms, []
        for symbol, column in loads.columns.items():
            if column.scales:
                sizes = dict(zip(index, by_action(column.values)[row // len(variants)].tolist(), strict=True))
                if any(sizes[action] for _, action in terms):
                    steps.append(factored_sum(sheet.system, symbol, column.kind, terms, sizes))
        return steps

    return LoadSet(Names(len(joints) * len(variants), name), columns, working=working)


def _variants(
    sheet: Sheet, given: Unfactored, loads: LoadSet, cases: Sequence[Combined], index: Mapping[str, int]
) -> list[tuple[Combined, dict[str, float], str]]:
    """What is not added, such as a temperature: each case is taken with each that one of its loads gives."""
    fixed = {symbol: column for symbol, column in loads.columns.items() if not column.scales}
    common = {symbol: float(column.values[0]) for symbol, column in fixed.items()}
    varied = [symbol for symbol, column in fixed.items() if len(np.unique(column.values)) > 1]
    if not varied:
        return [(case, common, "") for case in cases]
    what = " and ".join(fixed[symbol].kind.name for symbol in varied)
    sheet.note(f"A {what} is neither factored nor added: each case is checked at every one that its loads give.")
    table = np.stack([fixed[symbol].values for symbol in varied], axis=1)
    stated = np.any([given.states(symbol) for symbol in varied], axis=0)
    states = [np.unique(table[stated & (given.actions.codes == code)], axis=0).tolist() for code in index.values()]
    variants = []
    for case in cases:
        found = sorted({tuple(state) for _, action in case.terms for state in states[index[action]]})
        for state in found:
            values = dict(zip(varied, state, strict=True))
            shown = ", ".join(sheet.show(value, fixed[symbol].kind) for symbol, value in values.items())
            variants.append((case, common | values, f" at {shown}"))
        if not found:
            variants.append((case, common | {symbol: given.defaults.get(symbol, 0.0) for symbol in varied}, ""))
        if len(variants) > MAX_CASES:
            raise FieldError("combinations", f"give more than {MAX_CASES:,} cases; give fewer values of {what}")
    return variants
