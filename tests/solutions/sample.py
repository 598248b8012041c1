"""A worked solution that uses every kind of block and most of the mathematics that a textbook does."""

from exercises.drawing.figure import Figure
from exercises.solutions.steps import Equation, Picture, Step, Table, Text

BEAM = Figure(
    '<svg xmlns="http://www.w3.org/2000/svg" width="480" height="90" viewBox="0 0 480 90" role="img" aria-label="Beam">'
    '<path d="M40 50H440M40 25V75M440 50l-10 18h20z" fill="none" stroke="black" stroke-width="2"/>'
    '<text x="215" y="35" font-family="sans-serif" font-size="14">12 kN/m</text></svg>',
    "A propped cantilever",
    ("Beam AB is fixed at A and rests on a roller at B.",),
)

FORMULAS = [
    (r"\Delta_{B0}", r"= \int_0^L \frac{M_0\,m}{EI}\,\mathrm{d}x", r"= -\frac{wL^4}{8EI}", r"= -\frac{1{,}944}{EI}"),
    (r"\sum M_A = 0", r"\quad\Rightarrow\quad", r"M_A", r"+ 27 \times 6", r"- 12 \cdot 6 \cdot 3", "= 0"),
    (r"u =", r"-\sum_{i=1}^{n} \frac{N_i n_i L_i}{EA}", r"+ \sqrt{3^2 + 4^2}", r"- \sqrt[3]{\frac{a}{b}}"),
    (r"EI\,v''(x)", r"= R_A \langle x - 2 \rangle^1", r"- \frac{w}{2}\left\langle x - a \right\rangle^2", r"+ v'_A"),
    (r"\bar{x}", r"= \overline{AB}\cos 30^\circ", r"+ 2\sin^2\theta", r"\pm \hat{y}", r"+ \vec{F}", r"- |M|/Z"),
    (
        r"\begin{bmatrix} f_{11} & -f_{12} \\ \frac{L^3}{3EI} & 2.5 \end{bmatrix}"
        r"\begin{Bmatrix} X_1 \\ X_2 \end{Bmatrix}",
        r"= -\mathbf{K}^{-1}\boldsymbol{\delta}",
    ),
    (r"\left[ \frac{x^3}{3} \right]_0^L", r"+ \left( \frac{a}{L} \right)^2", r"+ \left. \frac{x}{2} \right|_0^L"),
    (r"M(x)", r"= \begin{cases} 3x & \text{if } x \le 2 \\ -6 + x & \text{otherwise} \end{cases}"),
    (r"M_{\max}", r"\approx \boxed{-54.0\ \mathrm{kN \cdot m}}", r"\quad\text{(hogging, 5\% over)}"),
    (r"\underbrace{\tfrac{1}{2} b h}_{\text{area}}", r"\times \Big( 2 \times 10^{-3} \Big)", r"+ (a - b)\,\alpha"),
]

STEPS = (
    Step(
        "", (Text(r"The beam carries $w = 12\ \mathrm{kN/m}$. Find **the reaction** $R_B$."), Picture(BEAM, "Span $L$"))
    ),
    Step("Compatibility", tuple(Equation(terms) for terms in FORMULAS)),
    Step(
        "Virtual work",
        (
            Table(
                ("Bar", "$L$ (m)", "$N_0$ (kN)", "$n$", "$N_0 n L$", "$n^2 L$", "$N$ (kN)", "Sense"),
                (
                    ("AB", "4.000", "−120.0", "$-0.800$", "384.0", "2.560", "−84.21", "compression"),
                    ("BC", "5.000", "75.00", r"$\frac{3}{5}$", "225.0", "1.800", "101.8", "tension"),
                ),
                ("Sum", "", "", "", "609.0", "4.360", "", ""),
            ),
            Text(
                "1. Release *B*, where $\\theta_B = \\frac{wL^3}{6EI}$.\n2. Restore it:\n   - by `X`\n\n"
                "$$\\begin{aligned} R_B &= \\frac{3wL}{8} \\\\ &= 27\\ \\text{kN} \\end{aligned}$$\n\n"
                "| Node | Turn |\n| --- | ---: |\n| B | 0.0027 |"
            ),
        ),
    ),
)
