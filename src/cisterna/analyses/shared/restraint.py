"""Reading the restraint of shrinkage and heat."""

from cisterna.analyses.shared.reader import Reader
from cisterna.codes.en1992_restraint import Cement
from cisterna.codes.standard import Standard
from cisterna.design.restraint import RestraintBrief, WidthMethod
from cisterna.phrases import Identifier, Phrase
from cisterna.v1.design_pb2 import Restraint

_AT_ENDS = {
    Restraint.KIND_UNSPECIFIED: False,
    Restraint.KIND_EDGE: False,
    Restraint.KIND_ENDS: True,
}
_METHODS = {
    Restraint.METHOD_UNSPECIFIED: None,
    Restraint.METHOD_CIRIA_C766: WidthMethod.CIRIA_C766,
    Restraint.METHOD_EN_1992_3: WidthMethod.EN_1992_3,
}
_CEMENTS = {Restraint.CEMENT_UNSPECIFIED: Cement.NORMAL} | {
    Restraint.Cement.Value(f"CEMENT_{cement.name}"): cement for cement in Cement
}
_EITHER = (
    ("restraint_factor", "pour_length_m"),
    ("drying_shrinkage_strain", "relative_humidity_percent"),
)


def read_restraint(rules: Reader, standard: Standard, by_default: bool) -> RestraintBrief | None:
    reader = rules.optional_child("restraint")
    if reader is None and not by_default:
        return None
    reader = reader or Reader(Restraint(), rules.path_to("restraint"), rules)
    if reader.message.kind == Restraint.KIND_NONE:
        return None
    for name, replaced in _EITHER:
        if reader.has(name) and reader.has(replaced):
            reader.reject(
                name, Phrase("give it or {replaced}, not both", replaced=Identifier(replaced))
            )
    # What the user says of the pour must count, though the standard's own rule does not ask.
    is_described = any(
        field.name not in ("kind", "method") for field, _ in reader.message.ListFields()
    )
    method = reader.choice("method", _METHODS)
    if method is None and (is_described or not standard.restraint_steel_limits_width):
        method = WidthMethod.CIRIA_C766
    usual = RestraintBrief()

    def given(name: str, low: float, high: float, default: float) -> float:
        return reader.number(name, low, high) if reader.has(name) else default

    return RestraintBrief(
        at_ends=reader.choice("kind", _AT_ENDS),
        method=method,
        pour_length=reader.optional_number("pour_length_m", 0.5, 1000),
        early_drop=reader.optional_number("early_drop_celsius", 0, 80),
        seasonal_drop=given("seasonal_drop_celsius", 0, 60, usual.seasonal_drop),
        expansion=given("expansion", 5e-6, 2e-5, usual.expansion),
        factor=reader.optional_number("restraint_factor", 0, 1),
        humidity=given("relative_humidity_percent", 20, 100, usual.humidity),
        drying=reader.optional_number("drying_shrinkage_strain", 0, 0.001),
        cement=reader.choice("cement", _CEMENTS),
    )
