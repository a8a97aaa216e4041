"""A metre of wall between slabs that rotate, to the second order. It needs numpy.

The masonry takes no tension, and is elastic up to f_d and plastic beyond, with E = 700 f_d. The wall is bowed by h/450.
A slab is a beam of a third of its uncracked stiffness, whose whole moment goes to this wall. Units are kN and m.

    python3 rotation.py    prints the factor on all loads up to which two walls of tests/cases stand
"""

from dataclasses import dataclass

import numpy as np

ELEMENTS, FIBRES = 16, 60


@dataclass
class Slab:
    """The moment that it gives a rigid wall, and its stiffness against turning."""

    moment: float = 0.0
    stiffness: float = 0.0


def slab(load, span, other_load=0.0, other_span=None, thickness=0.2):
    rigidity = 30e6 * thickness**3 / 12 / 3
    if other_span is None:
        return Slab(load * span**2 / 8, 3 * rigidity / span)
    moment = (load * span**2 - other_load * other_span**2) / 8
    return Slab(moment, 3 * rigidity * (1 / span + 1 / other_span))


def load_factor(t, h, f_d, n, head, foot, wind=0.0, bow=1, most=1.0):
    """The factor on n, the slabs' moments and the wind at which equilibrium is lost, up to `most`."""
    modulus, length, size = 700 * f_d, h / ELEMENTS, 3 * (ELEMENTS + 1)
    z = ((np.arange(FIBRES) + 0.5) / FIBRES - 0.5) * t
    # Each node has a shortening, a deflection and a rotation, from the foot up.
    dofs = 3 * np.arange(ELEMENTS)[:, None] + np.arange(6)
    stretch = np.array([-1, 0, 0, 1, 0, 0]) / length
    slope = np.array([0, -1, 0, 0, 1, 0]) / length
    bowed = bow * np.diff(h / 450 * np.sin(np.linspace(0, np.pi, ELEMENTS + 1))) / length
    loads, springs = np.zeros(size), np.zeros(size)
    loads[1::3] = wind * length
    loads[[-3, -1, 2]] = -n, head.moment, foot.moment
    springs[[-1, 2]] = head.stiffness, foot.stiffness
    free = np.setdiff1d(np.arange(size), [0, 1, size - 2])

    def respond(u):
        forces, tangent = springs * u, np.diag(springs)
        turn = u[dofs] @ slope
        axial = stretch + (turn + bowed)[:, None] * slope
        for x in (0.2113, 0.7887):
            bend = np.array([0, 12 * x - 6, (6 * x - 4) * length, 0, 6 - 12 * x, (6 * x - 2) * length]) / length**2
            strain = (u[dofs] @ stretch + turn * (turn / 2 + bowed))[:, None] - (u[dofs] @ bend)[:, None] * z
            stress = np.clip(modulus * strain, -f_d, 0)
            stiff = modulus * np.where((strain <= 0) & (modulus * strain > -f_d), 1, 1e-7)
            rates = axial[:, None, :] - z[None, :, None] * bend
            weight = t / FIBRES * length / 2
            np.add.at(forces, dofs, weight * np.einsum("ef,efi->ei", stress, rates))
            block = (rates * stiff[:, :, None]).transpose(0, 2, 1) @ rates
            block += stress.sum(1)[:, None, None] * np.outer(slope, slope)
            np.add.at(tangent, (dofs[:, :, None], dofs[:, None, :]), weight * block)
        return forces[free], tangent[np.ix_(free, free)]

    def settle(u, factor):
        u = u.copy()
        for _ in range(40):
            forces, tangent = respond(u)
            left = factor * loads[free] - forces
            if np.abs(left).max() < 1e-5 * n:
                return u if np.linalg.eigvalsh(tangent)[0] > 0 else None
            try:
                u[free] += np.linalg.solve(tangent, left)
            except np.linalg.LinAlgError:
                break
        return None

    u, factor, step = np.zeros(size), 0.0, 0.25
    while factor < most and step > 0.005:
        found = settle(u, min(factor + step, most))
        if found is None:
            step /= 2
        else:
            u, factor = found, min(factor + step, most)
    return factor


if __name__ == "__main__":
    ground = Slab()
    load = 1.35 * 6 + 1.5 * 2
    n = load * 2.7 + 1.35 * 20 * 0.115 * 1.3
    factors = [load_factor(0.115, 2.6, 7310, n, slab(load, 5.4), ground, bow=bow, most=5) for bow in (1, -1)]
    print("slab-ends-on-115", min(factors))
    factors = [load_factor(0.15, 2.6, 1068, load * 2.5 + 1.3, slab(load, 5), ground, bow=bow, most=5) for bow in (1, -1)]
    print("slab-ends-on-150-din", min(factors))
