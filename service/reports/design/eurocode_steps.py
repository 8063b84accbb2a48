"""The worked steps of a member's checks to EN 1993-1-1, clause by clause."""

from collections.abc import Iterable

from schemas.wire.language import in_words, say
from schemas.wire.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, SECTION_MODULUS, STRESS
from service.reports.columns.code_steps import show_reduction
from service.reports.design.common_steps import show_checks, show_critical_load
from service.reports.typesetting.formula import Formula, Given, root
from service.reports.typesetting.worksheet import Worksheet
from service.solvers.codes import en1993
from service.solvers.codes.en1993_members import LateralReduction
from service.solvers.codes.en1993_webs import WebInteraction
from service.solvers.codes.known import Eurocode3
from service.solvers.design.checks import BucklingCheck, Check, ResistanceCheck, Verdict
from service.solvers.design.eurocode import InteractionCheck, LateralTorsionalCheck, SectionCheck, ShearCheck
from service.solvers.sections.shapes import HOLLOW

_NAMES = "N", "M_y", "M_z"
_DIMENSIONS = FORCE, MOMENT, MOMENT


def _subscripted(name: str, suffix: str) -> str:
    return f"{name}{',' if '_' in name else '_'}{suffix}"


class EurocodeSteps:
    def __init__(self, sheet: Worksheet, verdict: Verdict, code: Eurocode3) -> None:
        self.sheet, self.verdict, self.code = sheet, verdict, code
        self.demand, self.section = verdict.demand, verdict.demand.member.section
        self.strength = Given("f_y", en1993.yield_strength(self.demand.member.material, self.section), STRESS)
        self.gammas = Given("γ_M0", code.gamma_m0), Given("γ_M1", code.gamma_m1)
        self.whole = whole if isinstance(whole := verdict.checks.get("section"), SectionCheck) else None
        forces = self.demand.diagrams.compression, *self.demand.diagrams.largest_moments
        self.actions = [
            Given(_subscripted(name, "Ed"), force, unit)
            for name, force, unit in zip(_NAMES, forces, _DIMENSIONS, strict=True)
        ]

    def write(self, checks: Iterable[Check]) -> None:
        self._class()
        show_checks(
            self.sheet,
            self.verdict,
            checks,
            lambda verdict, check: type(self)(self.sheet, verdict, self.code)._worked(check),
        )

    def _worked(self, check: Check) -> Formula:
        if isinstance(check, ResistanceCheck):
            return self._resisted(check)
        assert isinstance(check, InteractionCheck | SectionCheck)
        return self._interaction(check) if isinstance(check, InteractionCheck) else self._section(check)

    def _modulus(self, axis: str) -> Given:
        assert self.whole
        kind = self.whole.kind
        name = "pl" if kind.is_plastic else "el" if kind.section_class == 3 else "eff"
        return Given(f"W_{name},{axis}", kind.moduli[axis == "z"], SECTION_MODULUS)

    def _area(self, area: float) -> Given:
        return Given("A" if area == self.section.area else "A_eff", area, AREA)

    def _class(self) -> None:
        sheet = self.sheet
        sheet.step("Section class: table 5.2", "Querschnittsklasse: Tabelle 5.2")
        sheet.give(self.strength)
        sheet.show("ε", root(Given("", 235e6, STRESS) / self.strength), en1993.epsilon(self.strength.value))
        if not self.whole:
            return
        kind = self.whole.kind
        if kind.parts:
            sheet.say("Under N and M together. Classes 1 to 3 end at:", "Unter N und M. Die Klassen 1 bis 3 enden bei:")
            headings = "c/t", "α", "ψ", "(c/t)_1", "(c/t)_2", "(c/t)_3"
            rows = ((in_words(part.name), part.ratio, part.alpha, part.psi, *part.limits) for part in kind.parts)
            sheet.table([(say("part", "Teil"), None), *((name, NUMBER) for name in headings)], rows)
        sheet.say(f"The section is of class {kind.section_class}.", f"Es liegt Klasse {kind.section_class} vor.")
        if kind.section_class == 4:
            sheet.say("Effective widths follow EN 1993-1-5, 4.4.", "Wirksame Breiten folgen aus EN 1993-1-5, 4.4.")
            sheet.give(self._area(kind.area))

    def _resisted(self, check: ResistanceCheck) -> Formula:
        sheet, design = self.sheet, self.strength / self.gammas[0]
        match check:
            case BucklingCheck():
                return self.actions[0] / self._buckled(check)
            case LateralTorsionalCheck():
                return self.actions[1] / self._lateral_torsional(check)
            case ShearCheck():
                return Given("V_Ed", check.action, FORCE) / self._shear(check)
            case ResistanceCheck(name="tension"):
                resistance = sheet.show("N_pl,Rd", self._area(self.section.area) * design, check.resistance, FORCE)
                return Given("N_t,Ed", check.action, FORCE) / resistance
        axis = check.name[-1]
        resistance = sheet.show(f"M_c,{axis},Rd", self._modulus(axis) * design, check.resistance, MOMENT)
        return Given(f"M_{axis},Ed", check.action, MOMENT) / resistance

    def _shear(self, check: ShearCheck) -> Given:
        sheet, yielding = self.sheet, self.strength / root(Given("", 3))
        area = sheet.state("A_v", check.shear.area, AREA)
        if not check.shear.slenderness:
            return sheet.show("V_pl,Rd", area * yielding / self.gammas[0], check.resistance, FORCE)
        sheet.say(
            "The web is deeper than 72ε times its thickness, so it buckles.",
            "Der Steg ist höher als das 72ε-Fache seiner Dicke und beult daher.",
        )
        chi = 0.83 / sheet.state("λ̄_w", check.shear.slenderness)
        return sheet.show("V_b,Rd", chi * area * yielding / self.gammas[1], check.resistance, FORCE)

    def _buckled(self, check: BucklingCheck) -> Given:
        sheet, code = self.sheet, check.by_code
        assert isinstance(code, en1993.Resistance)
        critical, area = show_critical_load(sheet, self.demand, check), self._area(code.effective_area)
        if code.section_class == 4:
            sheet.say("In compression alone the section is of class 4.", "Unter Druck allein liegt Klasse 4 vor.")
        chi = show_reduction(sheet, code, area * self.strength / critical)
        return sheet.show("N_b,Rd", chi * area * self.strength / self.gammas[1], check.resistance, FORCE)

    def show_lateral_reduction(self, found: LateralReduction, slenderness: Given) -> Given:
        sheet = self.sheet
        table = ("NA.2.17" if self.code.annex == "uk" else "6.5") if found.is_rolled_case else "6.4"
        sheet.say(f"Curve {found.curve} (table {table}):", f"Linie {found.curve} (Tabelle {table}):")
        alpha = sheet.state("α_LT", en1993.IMPERFECTION_FACTORS[found.curve])
        square = slenderness**2 if found.beta == 1 else found.beta * slenderness**2
        phi = sheet.show("Φ_LT", 0.5 * (1 + alpha * (slenderness - found.plateau) + square), found.phi)
        limits = (1, 1 / slenderness**2) if found.is_rolled_case else (1,)
        if found.chi == 1 and not found.is_rolled_case:
            sheet.say(
                "It is too stocky to buckle laterally: 6.3.2.2(4).", "Er ist zu gedrungen, um zu kippen: 6.3.2.2(4)."
            )
            chi = sheet.state("χ_LT", 1)
        else:
            chi = sheet.show("χ_LT", Formula("min", 1 / (phi + root(phi**2 - square)), *limits), found.chi)
        return chi

    def _lateral_torsional(self, check: LateralTorsionalCheck) -> Given:
        sheet, found, moment = self.sheet, check.reduction, self._modulus("y") * self.strength
        if self.code.critical_moment:
            sheet.say("As given:", "Wie gegeben:")
        elif self.demand.is_turned:
            sheet.say(
                "For a uniform moment between the restraints of twist, lowered for the heights of the loads:",
                "Für ein konstantes Moment zwischen den Halterungen gegen Verdrehen, abgemindert für die Lasthöhen:",
            )
        else:
            sheet.say(
                "The critical moment is the lowest eigenvalue under the moment diagram above, found "
                "numerically with the loads' heights and the restraints, and without the axial force:",
                "Das Verzweigungsmoment ist der niedrigste Eigenwert unter dem obigen Momentenverlauf, "
                "numerisch mit den Lasthöhen und Halterungen bestimmt, ohne die Normalkraft:",
            )
        slenderness = sheet.show(
            "λ̄_LT", root(moment / sheet.state("M_cr", check.critical_moment, MOMENT)), found.slenderness
        )
        chi, limits = self.show_lateral_reduction(found, slenderness), (1, 1 / slenderness**2)
        if check.c1:
            sheet.say(
                "C_1 is exact, for the moment diagram between two forks. It is taken as 1 where there are none.",
                "C_1 ist exakt, für den Momentenverlauf zwischen zwei Gabeln. Wo diese fehlen, gilt 1.",
            )
            kc = Formula("max", 1 / root(sheet.state("C_1", max(check.c1, 1))), 0.6)
            falls = 0.5 * (1 - sheet.show("k_c", kc, kc.value)) * (1 - 2 * (slenderness - 0.8) ** 2)
            f = sheet.show("f", Formula("min", 1 - falls, 1), found.f)
            chi = sheet.show("χ_LT,mod", Formula("min", chi / f, *limits), found.modified)
        return sheet.show("M_b,Rd", chi * moment / self.gammas[1], check.resistance, MOMENT)

    def _with_web(self, found: WebInteraction, moment: float) -> Formula:
        sheet = self.sheet
        sheet.say(
            "The shear is above half the web's buckling resistance, and the flanges alone do not carry N and M.",
            "Die Querkraft übersteigt die halbe Schubbeultragfähigkeit, und die Flansche allein tragen N und M nicht.",
        )
        sheet.line("ρ = (2·V_Ed/V_b,Rd − 1)²")
        rho = sheet.state("ρ", found.rho)
        if not found.flange_moment:
            sheet.say(
                "By 7.1(5) the flanges count for nothing, and η_1 is the sum of the shares of N and M:",
                "Nach 7.1(5) bleiben die Flansche außer Ansatz, und η_1 ist die Summe der Anteile von N und M:",
            )
            return sheet.state("η_1", found.share) + rho
        plastic = sheet.state("M_pl,Rd", found.plastic_moment, MOMENT)
        share = sheet.show("η_1", Given("M_y,Ed", moment, MOMENT) / plastic, found.share)
        return share + (1 - sheet.state("M_f,Rd", found.flange_moment, MOMENT) / plastic) * rho

    def _section(self, check: SectionCheck) -> Formula:
        sheet, found = self.sheet, check.combined
        sheet.state("x", max(self.verdict.on_member(check.at), 0.0), LENGTH)
        if isinstance(found, WebInteraction):
            return self._with_web(found, check.forces[1])
        if found.rho:
            sheet.say(
                "The shear is above half its resistance, and leaves (1 − ρ)·f_y in the shear area:",
                "Die Querkraft übersteigt die halbe Beanspruchbarkeit; in der Schubfläche bleibt (1 − ρ)·f_y:",
            )
            sheet.state("ρ", found.rho)
        used: dict[int, Formula] = {}
        for index, (name, dimension) in enumerate(zip(_NAMES, _DIMENSIONS, strict=True)):
            if force := check.forces[index]:
                suffix, resistance = (
                    ("N,Rd", found.reduced[index - 1]) if found.reduced and index else ("Rd", found.resistances[index])
                )
                used[index] = Given(_subscripted(name, "Ed"), force, dimension) / sheet.state(
                    _subscripted(name, suffix), resistance, dimension
                )
        if not found.reduced:
            sheet.say(f"By equation {found.equation}:", f"Nach Gleichung {found.equation}:")
            return Formula("sum", *used.values())
        sheet.say(
            f"The moments' resistances follow {found.equation}.",
            f"Die Grenzmomente folgen aus {found.equation.replace(' to ', ' bis ')}.",
        )
        both = (
            [used[1] ** Given("α", found.exponents[0]) + used[2] ** Given("β", found.exponents[1])]
            if used.keys() >= {1, 2}
            else []
        )
        return Formula("max", *used.values(), *both) if len(used) > 1 else next(iter(used.values()))

    def _factor(self, axis: str, cm: float, slenderness: Given, n: Given) -> Formula:
        """Return the formula of k_yy or k_zz from table B.1."""
        assert self.whole
        capped = Formula("min", slenderness, 1)
        if not self.whole.kind.is_plastic:
            return Given(f"C_m{axis}", cm) * (1 + 0.6 * capped * n)
        rise = 2 * capped - 0.6 if axis == "z" and self.section.shape not in HOLLOW else capped - 0.2
        return Given(f"C_m{axis}", cm) * (1 + rise * n)

    def _factors(self, check: InteractionCheck, slenderness: Given, n: Given) -> list[Formula]:
        """Return the formulas of the interaction factors on My and on Mz."""
        assert self.whole
        is_plastic, (on_y, on_z) = self.whole.kind.is_plastic, check.factors
        if self.section.contour:
            self.sheet.say(
                "The section is not doubly symmetric. So both equations take the larger of the plastic and the "
                "elastic k_yy and k_zz, with C_m = 1.",
                "Der Querschnitt ist nicht doppeltsymmetrisch. Beide Gleichungen nehmen daher das Größere aus "
                "plastischem und elastischem k_yy und k_zz, mit C_m = 1.",
            )
            return [Given("k_y", on_y), Given("k_z", on_z)]
        if check.name == "interaction_y":
            share = 0.6 if is_plastic else 1.0
            return [self._factor("y", check.cm[0], slenderness, n), share * Given("k_zz", on_z / share)]
        share = 0.6 if is_plastic else 0.8
        across = share * Given("k_yy", on_y / share)
        if check.twists:
            across = 1 - (0.1 if is_plastic else 0.05) * Formula("min", slenderness, 1) * n / (
                Given("C_mLT", check.cm[2]) - 0.25
            )
            across = Formula("min", across, 0.6 + slenderness) if is_plastic and slenderness.value < 0.4 else across
        return [across, self._factor("z", check.cm[1], slenderness, n)]

    def _interaction(self, check: InteractionCheck) -> Formula:
        assert self.whole
        sheet, axis, design = self.sheet, check.name[-1], self.strength / self.gammas[1]
        table = "B.2" if check.twists else "B.1"
        sheet.say(
            f"Table {table}, with C_m of table B.3. λ̄ and χ are those of the class under N and M together."
            + " Out of the plane, the lower of bending and twisting counts." * (axis == "z"),
            f"Tabelle {table}, mit C_m nach Tabelle B.3. λ̄ und χ gelten für die Klasse unter N und M."
            + " Aus der Ebene zählt das Kleinere aus Biege- und Drillknicken." * (axis == "z"),
        )
        squash, found = self._area(self.whole.kind.area) * self.strength, check.compressed.slenderness
        if found:
            critical = sheet.state("N_cr", squash.value / found**2, FORCE)
            slenderness = sheet.show(f"λ̄_{axis}", root(squash / critical), found)
        else:
            slenderness = sheet.state(f"λ̄_{axis}", 0)
        chi = sheet.state(f"χ_{axis}", check.compressed.chi)
        formula: Formula = sheet.show(
            f"n_{axis}", self.actions[0] / (chi * self._area(self.whole.kind.area) * design), check.compressed.share
        )
        if check.compressed.share > 1:
            sheet.say("The factors k take n = 1.", "Die Faktoren k werden mit n = 1 gebildet.")
        for name, cm, is_used in zip(
            ("y", "z", "LT"),
            check.cm,
            (self.actions[1].value, self.actions[2].value, check.twists and axis == "z"),
            strict=True,
        ):
            if is_used:
                sheet.state(f"C_m{name}", cm)
        factors = self._factors(check, slenderness, Given(f"n_{axis}", check.compressed.n))
        for row, about in enumerate("yz"):
            if (action := self.actions[row + 1]).value:
                factor, modulus = sheet.show(f"k_{axis}{about}", factors[row], check.factors[row]), self._modulus(about)
                reduced = Given("χ_LT", check.chi_lt) * modulus if check.chi_lt and not row else modulus
                formula = formula + factor * action / (reduced * design)
        return formula
