"""This module gives each row the values of its product. From then on they count as inputs, and are checked as such."""

import ast
import dataclasses

import numpy as np

from ancrage._cases.cells import is_blank
from ancrage._cases.columns import Columns
from ancrage._cases.frames import layout_frames
from ancrage._cases.products.product import Catalogue, Product, inputs_with_role, product_key
from ancrage._errors import quote, suggest
from ancrage._interpreter.evaluation.frame import Frame
from ancrage._interpreter.evaluation.program import Values
from ancrage._interpreter.evaluation.trace import names_read
from ancrage._interpreter.formula import tree as t
from ancrage._interpreter.formula.values import TRUE, UNDEFINED, Value, is_false, truth, undefined_rows
from ancrage._messages import message

_SAME = 1e-12  # a case that repeats a product's value may differ from it by the rounding of a formula


def add_products(columns: Columns, catalogue: Catalogue | None, names: list[object], which: Value) -> None:
    """Gives row i the values of the product `names[which[i]]`. A case may repeat one, but not contradict it."""
    products = [_find(columns, catalogue, name, which, index) for index, name in enumerate(names)]
    constants = [product.values if product else {} for product in products]
    for name in dict.fromkeys(name for values in constants for name in values):
        _put(columns, name, np.array([values.get(name, np.nan) for values in constants])[which])
    computed = {index: product for index, product in enumerate(products) if product and product.formulas}
    if computed:
        for name, values in _worked_out(columns, computed, np.broadcast_to(which, columns.rows)).items():
            _put(columns, name, values)
    for name, origin in inputs_with_role(columns.model, "fixed_by").items():
        fixes = np.array([bool(each and each.states(origin) and not each.states(name)) for each in products])
        if name in columns.values and fixes.any():
            _refuse_overriding(columns, name, origin, np.broadcast_to(fixes[which], columns.rows))


def _refuse_overriding(columns: Columns, name: str, origin: str, fixed: Value) -> None:
    """Refuses a value that differs from what the rules derive from the product, as a strength does from a grade."""
    if (tree := columns.model.nodes[name].tree) is None:
        return
    differs = np.zeros(columns.rows, bool)
    for rows, frame in layout_frames(columns):
        differs[rows] = frame.given(name) & ~np.isclose(frame[name], frame.evaluate(tree), rtol=_SAME, atol=0)
    columns.reject(message("catalogue.overridden", name=name, origin=origin), differs & fixed)


def _find(columns: Columns, catalogue: Catalogue | None, name: object, which: Value, index: int) -> Product | None:
    if is_blank(name):
        return None
    if catalogue is None:
        columns.reject(message("case.no_catalogue"), which == index)
    elif product_key(name) not in catalogue:
        hint = suggest(str(name), (product.name for product in catalogue.values()))
        columns.reject(message("case.unknown_product", name=quote(name), hint=hint), which == index)
    else:
        return catalogue[product_key(name)]
    return None


def _put(columns: Columns, name: str, listed: Value) -> None:
    own = columns.values.get(name, UNDEFINED)
    if name in columns.values:
        agrees = np.isnan(own) | np.isnan(listed) | np.isclose(own, listed, rtol=_SAME, atol=0)
        columns.reject(message("case.differs_from_catalogue", name=name), ~agrees)
    columns.put(name, np.where(np.isnan(listed), own, listed))


def _worked_out(columns: Columns, products: dict[int, Product], which: Value) -> Values:
    """Returns a column for each input that some product has a formula for, with NaN on the other rows."""
    found = {name: np.full(columns.rows, np.nan) for product in products.values() for name in product.formulas}
    read = {name for product in products.values() for formula in product.formulas.values() for name in formula.reads}
    read.update(columns.model.anchors.grid if columns.model.anchors else ())
    needed = dataclasses.replace(columns, values={name: columns.values[name] for name in read & columns.values.keys()})
    for rows, frame in layout_frames(needed):
        chosen = which[rows]
        for index in products.keys() & np.unique(chosen).tolist():
            own = np.flatnonzero(chosen == index)
            inputs = {name: values[..., own] if values.ndim else values for name, values in frame.inputs.items()}
            part = Frame(columns.model, inputs, len(own), frame.anchors)
            for name, values in _product_values(columns, products[index], part, rows[own]).items():
                found[name][rows[own]] = values
    return found


def _product_values(columns: Columns, product: Product, frame: Frame, rows: Value) -> Values:
    """A value that cannot be worked out makes its row invalid: left out, it would let a default take its place."""
    found: Values = {}
    refused = np.zeros(frame.rows, bool)
    for name, (tree, when, _) in product.formulas.items():
        applies = frame.evaluate(when) if when else TRUE
        value = np.where(is_false(applies), np.nan, frame.evaluate(tree) * np.where(np.isnan(applies), np.nan, 1))
        lacking = np.isnan(value) & ~is_false(applies)
        if lacking.any():
            whole = ast.IfExp(when, tree, tree) if when else tree
            _refuse(columns, product, name, whole, frame, rows, lacking & ~refused)
            refused |= lacking
        found[name] = value
        # The formulas are in order, so nothing that the frame has worked out so far rests on this input.
        frame.inputs[name] = np.where(np.isnan(value), frame.inputs.get(name, UNDEFINED), value)[()]
    return found


def _refuse(
    columns: Columns, product: Product, name: str, tree: t.Tree, frame: Frame, rows: Value, left: Value
) -> None:
    words = {"product": quote(product.name), "name": name}
    for read, where in names_read(frame, tree, truth(left)):
        missing = left & where & undefined_rows(frame[read])
        if missing.any():
            columns.errors.append((message("catalogue.needs_input", needed=read, **words), rows[missing]))
            left = left & ~missing
    if left.any():
        text = message("catalogue.no_value_here", keys=", ".join(t.names_in(tree)) or name, **words)
        columns.errors.append((text, rows[left]))
