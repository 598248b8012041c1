"""Dimensions, as powers of the four things that statics measures."""

from dataclasses import dataclass
from fractions import Fraction

Power = int | Fraction


@dataclass(frozen=True)
class Dimension:
    force: Power = 0
    length: Power = 0
    temperature: Power = 0
    angle: Power = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(
            self.force + other.force,
            self.length + other.length,
            self.temperature + other.temperature,
            self.angle + other.angle,
        )

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Power) -> "Dimension":
        return Dimension(self.force * power, self.length * power, self.temperature * power, self.angle * power)

    def without_angle(self) -> "Dimension":
        """A radian is a pure number: kN·m/rad and kN·m measure the same thing."""
        return Dimension(self.force, self.length, self.temperature)


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TEMPERATURE = Dimension(temperature=1)
ANGLE = Dimension(angle=1)
MOMENT = FORCE * LENGTH
INTENSITY = FORCE / LENGTH
STRESS = FORCE / LENGTH**2
RIGIDITY = FORCE * LENGTH**2
