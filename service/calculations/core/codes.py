"""Builds a request's design code from its method and options."""

from schemas.columns.member import CodeOptions, Curves
from service.solvers.codes.known import Aisc360, AnyCode, Eurocode3


def code_of(name: str, options: CodeOptions, critical_moment: float | None = None, amplify: bool = True) -> AnyCode:
    """Return the design code for the method `name`. The schema has refused the options of every other code."""
    curves = options.curves or Curves()
    eurocode = Eurocode3(
        gamma_m0=options.gamma_m0 or 1.0,
        gamma_m1=options.gamma_m1 or 1.0,
        curve_y=curves.y,
        curve_z=curves.z,
        rolled_case=options.lateral_torsional_case != "general",
        modify=options.modify,
        critical_moment=critical_moment,
    )
    codes: tuple[AnyCode, ...] = eurocode, Aisc360(options.design != "asd", amplify)
    return {code.name: code for code in codes}[name]
