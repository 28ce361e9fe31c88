"""What a job's standard asks for: factors, strengths and limits. Stresses are in MPa."""

import math
from dataclasses import dataclass

import numpy as np
from structuralcodes.codes import ec2_2004

KPA = 1000
GAMMA_S = 1.15
NBR_CRACK_LIMITS = {1: 0.4, 2: 0.3, 3: 0.3, 4: 0.2}
"""NBR 6118, table 13.4."""

# Unfavourable and favourable. NBR 6118, table 11.1; EN 1990, table A1.2(B).
NBR_FACTORS = dict.fromkeys("LEWQSV", (1.4, 0)) | {"G": (1.4, 1), "P": (1.2, 0.9), "T": (1.2, 0)}
EN_FACTORS = dict.fromkeys("LEW", (1.35, 0)) | dict.fromkeys("QSTV", (1.5, 0))
EN_FACTORS |= {"G": (1.35, 1), "P": (1.2, 1)}


@dataclass(frozen=True)
class Rules:
    standard: str
    fck: float
    fyk: float
    exposure_class: int = 2
    exposure: str = "EXPOSURE_XC3"
    tightness_class: int = 1

    @classmethod
    def of(cls, job):
        design = job.get("design", job)
        rules = {key: value for key, value in design["rules"].items() if key != "restraint"}
        return cls(fck=job["concrete"]["fck_mpa"], fyk=design["fyk_mpa"], **rules)

    @property
    def is_en(self):
        return self.standard == "STANDARD_EN_1992"

    @property
    def factors(self):
        return EN_FACTORS if self.is_en else NBR_FACTORS

    @property
    def at_transfer(self):
        """EN 1992-1-1, 2.4.2.2 (3); NBR 6118, 17.2.4.3.1."""
        return 1.2 if self.is_en else 1.1

    @property
    def fcd(self):
        return self.fck / (1.5 if self.is_en else 1.4)

    @property
    def fyd(self):
        return self.fyk / GAMMA_S

    @property
    def steel_modulus(self):
        return 200e3 if self.is_en else 210e3

    @property
    def fctm(self):
        """The edition of 2023 took over EN's formula. NBR 6118, 8.2.5."""
        if self.standard.endswith("2014") and self.fck > 50:
            return 2.12 * math.log(1 + 0.11 * self.fck)
        return ec2_2004.fctm(self.fck)

    @property
    def secant_modulus(self):
        """With granite. NBR 6118, 8.2.8."""
        if self.is_en:
            return ec2_2004.Ecm(ec2_2004.fcm(self.fck))
        fck = self.fck
        initial = 5600 * math.sqrt(fck) if fck <= 50 else 21500 * math.cbrt(fck / 10 + 1.25)
        return min(0.8 + fck / 400, 1) * initial

    @property
    def peak_stress(self):
        """Of the parabola and rectangle. EN 3.1.7 (1); NBR 8.2.10.1."""
        return self.block[0] / (1 - max(self.fck - 50, 0) / 200)

    @property
    def block(self):
        """Its stress, and its depth over the neutral axis'. EN 3.1.7 (3); NBR 17.2.2."""
        over = max(self.fck - 50, 0)
        stress = (1 - over / 200) * self.fcd * (1 if self.is_en else 0.85)
        if self.standard.endswith("2023"):
            stress *= min(1, math.cbrt(40 / self.fck))
        return stress, 0.8 - over / 400

    def crack_limit(self, head, thickness):
        """In mm, on a face with this head of liquid, or None. EN 1992-3, 7.3.1 (111)."""
        if not self.is_en:
            return NBR_CRACK_LIMITS[self.exposure_class] if head is None else 0.2
        if head is None or self.tightness_class == 0:
            return ec2_2004.w_max(self.exposure.removeprefix("EXPOSURE_"), "qp")
        return float(np.clip(0.2 - 0.15 * (head / thickness - 5) / 30, 0.05, 0.2))
