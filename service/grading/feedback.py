"""What the grader says to a student. None of it contains a number of the solution."""

VERDICTS = {
    "correct": ("Correct.", "Richtig."),
    "follow_through": (
        "This follows correctly from your earlier answer, but that one is wrong.",
        "Das folgt richtig aus Ihrer früheren Antwort, die aber falsch ist.",
    ),
    "incorrect": (
        "This is not right. Go through your formula, the values you put in, and their units.",
        "Das stimmt nicht. Prüfen Sie die Formel, die eingesetzten Werte und ihre Einheiten.",
    ),
}
CLOSE = (
    "This is close, but outside the tolerance. Keep more digits in the steps on the way.",
    "Das liegt nahe, aber außerhalb der Toleranz. Rechnen Sie die Zwischenschritte mit mehr Stellen.",
)
ONLY_HERE = (
    "This fits the given numbers, but not other values of the symbols. Keep each symbol to the end.",
    "Das passt zu den gegebenen Zahlen, aber nicht zu anderen Werten der Symbole. Rechnen Sie allgemein.",
)
WRONG_EQUATION = (
    "The least positive root of this equation is not the one sought. Go through your conditions and your determinant.",
    "Die kleinste positive Wurzel dieser Gleichung ist nicht die gesuchte. Prüfen Sie Bedingungen und Determinante.",
)
NOT_CHARACTERISTIC = (
    "A root of this equation comes near the one sought, but it is not the characteristic equation. Go through your"
    " conditions and your determinant.",
    "Eine Lösung dieser Gleichung liegt nahe am gesuchten Wert, aber sie ist nicht die Eigenwertgleichung. Prüfen Sie"
    " die Bedingungen und die Determinante.",
)
NO_ROOT = (
    "This equation is true for every value of the unknown, or for none near the one sought.",
    "Diese Gleichung gilt für jeden Wert der Unbekannten, oder für keinen nahe dem gesuchten.",
)
WRONG_DIMENSIONS = (
    "The dimensions of this formula do not fit. Put the units in, and compare term by term.",
    "Die Dimensionen dieser Formel passen nicht. Setzen Sie die Einheiten ein, und vergleichen Sie Glied für Glied.",
)
WRONG_CHOICE = (
    "This is not right. Which comparison decides it?",
    "Das stimmt nicht. Welcher Vergleich entscheidet darüber?",
)
MISTAKES = {
    "wrong_end_conditions": (
        "This fits a bar with other end conditions. Look at what each end prevents, and find the effective length.",
        "Das passt zu einer anderen Lagerung. Sehen Sie nach, was jedes Ende"
        " verhindert, und bestimmen Sie die Knicklänge.",
    ),
    "strong_axis": (
        "This fits bending about the stiffer axis. A bar buckles about the axis that resists least.",
        "Das passt zur Biegung um die steifere Achse. Ein Stab knickt um die Achse mit dem geringsten Widerstand.",
    ),
    "euler_in_inelastic_range": (
        "This is what Euler's formula gives. Compare the slenderness with its limit to see whether that "
        "formula is valid.",
        "Das ergibt die Euler-Formel. Vergleichen Sie den Schlankheitsgrad mit seiner Grenze: Gilt sie hier?",
    ),
    "inelastic_in_elastic_range": (
        "This is what the formula for stocky bars gives. Compare the slenderness with its limit to see "
        "whether it is valid.",
        "Das ergibt die Formel für gedrungene Stäbe. Vergleichen Sie den"
        " Schlankheitsgrad mit seiner Grenze: Gilt sie hier?",
    ),
    "safety_factor_omitted": (
        "This leaves no margin. The bar must carry the load times the required safety.",
        "So bleibt keine Reserve. Der Stab muss die Last mal der geforderten Sicherheit tragen.",
    ),
    "radius_for_diameter": (
        "Radius and diameter seem to be mixed up. Check which one each formula, and the question, wants.",
        "Radius und Durchmesser scheinen verwechselt. Prüfen Sie, was jede Formel und die Frage verlangen.",
    ),
    "higher_mode": (
        "This is a root of the problem, but it belongs to a higher mode. Look for a lower one.",
        "Das ist eine Lösung des Problems, gehört aber zu einer höheren Knickfigur. Suchen Sie eine kleinere.",
    ),
    "load_height_omitted": (
        "This is the result for loads at the shear centre. A load above it twists the section further as it rotates.",
        "Das gilt für Lasten im Schubmittelpunkt. Eine Last darüber treibt die Verdrehung weiter an.",
    ),
    "first_order_only": (
        "This is the first-order result. Set up the equilibrium in the deflected"
        " position, where the axial force has a lever.",
        "Das ist das Ergebnis nach Theorie I. Ordnung. Stellen Sie das Gleichgewicht am verformten System auf.",
    ),
    "degrees_for_radians": (
        "Degrees and radians seem to be mixed up. An angle typed without a unit is in radians.",
        "Grad und Bogenmaß scheinen verwechselt. Ein Winkel ohne Einheit gilt als Bogenmaß.",
    ),
    "unit_prefix": (
        "This is off by a power of ten. Check the prefixes of your units.",
        "Das weicht um eine Zehnerpotenz ab. Prüfen Sie die Vorsätze Ihrer Einheiten.",
    ),
    "wrong_dimension": (
        "This unit measures another kind of quantity than the one asked for.",
        "Diese Einheit misst eine andere Art von Größe als die gesuchte.",
    ),
    "rounded_down": (
        "A bar of this size does not pass its check. A required size is rounded up.",
        "Mit dieser Abmessung ist der Nachweis nicht erfüllt. Eine erforderliche Abmessung wird aufgerundet.",
    ),
    "spring_omitted": (
        "This fits the system without one of its springs. Cut every spring free, and set its force or moment.",
        "Das passt zum System ohne eine seiner Federn. Schneiden Sie jede Feder frei, und setzen Sie ihre Kraft oder"
        " ihr Moment an.",
    ),
    "uniform_stiffness": (
        "This fits one bending stiffness throughout. Each stretch has its own, and so its own equation.",
        "Das passt zu einer durchgehend gleichen Biegesteifigkeit. Jeder Bereich hat seine eigene, und damit seine"
        " eigene Gleichung.",
    ),
    "safety_inverted": (
        "This is the load over the critical load. The safety factor is the other way round.",
        "Das ist die Last geteilt durch die Knicklast. Die Sicherheit ist der Kehrwert davon.",
    ),
    "sign": (
        "Check the sign: which direction counts as positive here?",
        "Prüfen Sie das Vorzeichen: Welche Richtung zählt hier positiv?",
    ),
}
_NO_NUMBER = (
    "This could not be read. Type one number, with its unit if you like.",
    "Das war nicht lesbar. Geben Sie eine Zahl ein, gern mit Einheit.",
)
UNREADABLE = {
    "blank": ("No answer was given.", "Es wurde keine Antwort gegeben."),
    "no_number": _NO_NUMBER,
    "too_long": _NO_NUMBER,
    "not_finite": _NO_NUMBER,
    "grouping": (
        "This could not be read. Use one decimal mark, and group digits only in threes.",
        "Das war nicht lesbar. Setzen Sie nur ein Dezimalzeichen, und gruppieren Sie Ziffern nur zu dritt.",
    ),
    "ambiguous": (
        "The mark in this number may be a decimal mark or may group thousands. Add a zero"
        " after the decimals, or leave the grouping out.",
        "Das Zeichen kann ein Dezimal- oder ein Tausenderzeichen sein. Hängen Sie den"
        " Dezimalen eine Null an, oder gruppieren Sie nicht.",
    ),
    "two_ways": (
        "This can be read in two ways. Give one answer, write its unit out, and bracket divisors and arguments.",
        "Das lässt sich auf zwei Arten lesen. Geben Sie eine einzige Antwort, schreiben Sie die Einheit aus, und"
        " klammern Sie Nenner und Argumente.",
    ),
    "several": (
        "This says several things, or denies one. Give a single answer.",
        "Hier stehen mehrere Aussagen, oder eine wird verneint. Geben Sie eine einzige Antwort.",
    ),
    "unknown_unit": (
        "What follows the number is not a known unit.",
        "Was auf die Zahl folgt, ist keine bekannte Einheit.",
    ),
    "unit_case": (
        "The unit can be read in two ways. Mind its capital letters.",
        "Die Einheit ist mehrdeutig. Achten Sie auf Groß- und Kleinschreibung.",
    ),
    "no_formula": (
        "This formula could not be read. Check its brackets, and write a sign before each number.",
        "Diese Formel war nicht lesbar. Prüfen Sie die Klammern, und schreiben Sie vor jede Zahl ein Rechenzeichen.",
    ),
    "unknown_name": (
        "This has a name that is no symbol of the problem, no function and no unit.",
        "Hier steht ein Name, der weder ein Symbol der Aufgabe noch eine Funktion oder Einheit ist.",
    ),
    "no_equation": (
        "Give one equation, with the unknown in it.",
        "Geben Sie eine einzige Gleichung an, in der die Unbekannte vorkommt.",
    ),
    "formula_wanted": (
        "Give a formula in the problem's symbols, not a number.",
        "Geben Sie eine Formel in den Symbolen der Aufgabe an, keine Zahl.",
    ),
    "unit_missing": ("Give the unit too.", "Geben Sie auch die Einheit an."),
    "unknown_word": ("This is none of the possible answers.", "Das ist keine der möglichen Antworten."),
}
