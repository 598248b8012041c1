"""A steel profile's plates, their classes and its buckling curves, by EN 1993-1-1:2005 and EN 1993-1-5."""

import math
from dataclasses import dataclass

from exercises.analysis.errors import StructureError

# The dimensions that each shape needs. Those with none only pick a curve.
SHAPES = {
    "rolled-I": ("h", "b", "tw", "tf", "r"),
    "welded-I": ("h", "b", "tw", "tf"),
    "welded-box": ("h", "b", "tw", "tf"),
    "channel": ("h", "b", "tw", "tf", "r"),
    "hot-box": ("h", "b", "t"),
    "cold-box": ("h", "b", "t"),
    "hot-tube": ("d", "t"),
    "cold-tube": ("d", "t"),
    "tee": (),
    "angle": (),
    "solid": (),
}
EDGE = 1 + 1e-9  # a value on a limit is within it, whatever the units' rounding


@dataclass(frozen=True)
class Plate:
    name: str  # web, flange or wall
    kind: str  # internal, outstand or tube
    c: float  # flat width; a tube's diameter
    t: float
    count: int

    @property
    def ratio(self) -> float:
        return self.c / self.t

    def multiples(self, alpha: float = 1, psi: float = 1) -> tuple[float, float, float]:
        """The limits of classes 1 to 3 over ε, or over ε² for a tube.

        `alpha` is the compressed share of a web when plastic, and `psi` the ratio of its edge stresses when elastic.
        """
        if self.kind != "internal":
            return (9, 10, 14) if self.kind == "outstand" else (50, 70, 90)
        if self.name != "web":
            alpha = psi = 1
        elastic = 42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * math.sqrt(-psi)
        if alpha > 0.5:
            return 396 / (13 * alpha - 1), 456 / (13 * alpha - 1), elastic
        return 36 / alpha, 41.5 / alpha, elastic

    def limits(self, epsilon: float, alpha: float = 1, psi: float = 1) -> list[float]:
        return [multiple * epsilon ** (2 if self.kind == "tube" else 1) for multiple in self.multiples(alpha, psi)]

    def class_at(self, epsilon: float, alpha: float = 1, psi: float = 1) -> int:
        limits = enumerate(self.limits(epsilon, alpha, psi), 1)
        return next((number for number, limit in limits if self.ratio <= limit * EDGE), 4)

    @property
    def constants(self) -> tuple[float, float]:
        """The buckling factor in uniform compression, and the constant in the formula for ρ."""
        if self.kind == "tube":
            raise StructureError("a class 4 circular tube buckles as a shell, which is not covered")
        return (4, 0.22) if self.kind == "internal" else (0.43, 0.188)

    def slenderness(self, epsilon: float) -> float:
        return self.ratio / (28.4 * epsilon * math.sqrt(self.constants[0]))

    def rho(self, epsilon: float) -> float:
        """The effective share of its width in uniform compression. Only a class 4 plate loses any."""
        if self.class_at(epsilon) < 4:
            return 1.0
        slenderness = self.slenderness(epsilon)
        return min(1.0, (slenderness - self.constants[1]) / slenderness**2)


@dataclass(frozen=True)
class Profile:
    """The depth h lies along the webs, square to y-y. A hollow section has t for tw and tf, and a tube d for h, b."""

    shape: str
    h: float = 0
    b: float = 0
    tw: float = 0
    tf: float = 0
    r: float = 0  # root radius, or the leg of a weld

    @property
    def plates(self) -> tuple[Plate, ...]:
        h, b, tw, tf, r = self.h, self.b, self.tw, self.tf, self.r
        between = h - 2 * (tf + r)
        match self.shape:
            case "rolled-I" | "welded-I":
                outstand = (b - tw - 2 * r) / 2
                return Plate("web", "internal", between, tw, 1), Plate("flange", "outstand", outstand, tf, 4)
            case "channel":
                return Plate("web", "internal", between, tw, 1), Plate("flange", "outstand", b - tw - r, tf, 2)
            case "welded-box":
                return Plate("web", "internal", between, tw, 2), Plate("flange", "internal", b - 2 * (tw + r), tf, 2)
            case "hot-box" | "cold-box":
                return Plate("web", "internal", h - 3 * tw, tw, 2), Plate("flange", "internal", b - 3 * tf, tf, 2)
            case "hot-tube" | "cold-tube":
                return (Plate("wall", "tube", h, tw, 1),)
        return ()

    def curves(self, fy_MPa: float, mm: float) -> tuple[str, str, str]:
        """About y-y and z-z, and then the row of Table 6.2 in words. `mm` is one millimetre."""
        strong = fy_MPa > 420 * EDGE  # S460, whose thick plates yield below 460 MPa
        grade = ", in S460" if strong else ", in S235 to S420"
        thin = self.tf <= 40 * mm * EDGE
        match self.shape:
            case "rolled-I":
                y, z, row = self._rolled(strong, mm)
                return y, z, f"a rolled I-section with {row}{grade}"
            case "welded-I":
                row = f"a welded I-section with flanges {'up to' if thin else 'over'} 40 mm thick"
                return ("b", "c", row) if thin else ("c", "d", row)
            case "welded-box":
                throat = self.r / math.sqrt(2)
                if throat > self.tf / 2 and self.b < 30 * self.tf and self.h < 30 * self.tw:
                    return "c", "c", "a welded box with thick welds"
                return "b", "b", "a welded box"
            case "hot-box" | "hot-tube":
                curve = "a0" if strong else "a"
                return curve, curve, f"a hot-finished hollow section{grade}"
            case "cold-box" | "cold-tube":
                return "c", "c", "a cold-formed hollow section"
            case "angle":
                return "b", "b", "an angle"
        return "c", "c", f"a {self.shape} section"

    def _rolled(self, strong: bool, mm: float) -> tuple[str, str, str]:
        deep = self.h > 1.2 * self.b * EDGE
        if deep and self.tf <= 40 * mm * EDGE:
            row = "h/b above 1.2 and flanges up to 40 mm thick"
            return ("a0", "a0", row) if strong else ("a", "b", row)
        if self.tf <= 100 * mm * EDGE:
            row = f"h/b {'above 1.2 and flanges 40' if deep else 'up to 1.2 and flanges up'} to 100 mm thick"
            return ("a", "a", row) if strong else ("b", "c", row)
        if deep:
            raise StructureError("EN 1993-1-1 lists no curve for h/b above 1.2 and tf above 100 mm; give the curve")
        row = "h/b up to 1.2 and flanges over 100 mm thick"
        return ("c", "c", row) if strong else ("d", "d", row)
