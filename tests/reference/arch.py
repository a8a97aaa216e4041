"""Greatest wind on a wall without tensile strength, between slabs that have turned against it.

Finite differences over the height, in second order, with an elastic-plastic material. The mean deflection is raised
step by step, and the greatest pressure before the span crushes is the result. Units: MN and m, per metre of wall.

Usage: arch.py T A H N_HEAD N_FOOT F_D [HEAD FOOT], in m, kN/m and N/mm². E is 700·f_d. HEAD and FOOT are the turns of
the slabs in 1/75, positive as the wind turns that end, and by default 1 and 0. HEAD may be "hinge".
"""

import math
import sys

SEGMENTS = 24
STEPS = 40
CRUSHING = 0.0035


def section(curvature, n, t, f, modulus):
    """Moment, tangent stiffness and edge strain, for n up to half the squash load."""
    k, sign = abs(curvature), math.copysign(1, curvature)
    if k <= 2 * n / (modulus * t * t):
        stiffness = modulus * t**3 / 12
        return stiffness * curvature, stiffness, n / (modulus * t) + k * t / 2
    depth = math.sqrt(2 * n / (modulus * k))
    if k * depth <= f / modulus:
        return sign * n * (t / 2 - depth / 3), n * depth / (6 * k), k * depth
    block, elastic = n / f, f / (modulus * k)
    moment = n * (t - block) / 2 - f * elastic**2 / 24
    return sign * moment, f * elastic**2 / (12 * k), k * (block + elastic / 2)


def solve(matrix, columns):
    """Gauss on a band of two."""
    size = len(matrix)
    for i in range(size):
        for j in range(i + 1, min(i + 3, size)):
            factor = matrix[j][i] / matrix[i][i]
            for k in range(i, min(i + 3, size)):
                matrix[j][k] -= factor * matrix[i][k]
            for column in columns:
                column[j] -= factor * column[i]
    for column in columns:
        for i in reversed(range(size)):
            known = sum(matrix[i][k] * column[k] for k in range(i + 1, min(i + 3, size)))
            column[i] = (column[i] - known) / matrix[i][i]
    return columns


def greatest_wind(t, a, h, n_head, n_foot, f, modulus, turn_head, turn_foot):
    """The bearing a, the bow of h/450 and both turns all act as the wind does. No turn_head means a hinge."""
    count, dx = SEGMENTS, h / SEGMENTS
    force = [n_head + (n_foot - n_head) * i / count for i in range(count + 1)]
    bow = [h / 450 * math.sin(math.pi * i / count) for i in range(count + 1)]
    # Each spring is (what turns it, the turn at rest, its length, normal force, thickness).
    springs = [([(i - 1, -1 / dx), (i, 2 / dx), (i + 1, -1 / dx)], 0, dx, force[i], t) for i in range(1, count)]
    springs.append(([(count - 1, 1 / dx)], turn_foot, dx / 2 + a / 4, n_foot, a))
    if turn_head is not None:
        springs.append(([(1, 1 / dx)], turn_head, dx / 2 + a / 4, n_head, a))
    y, wind, best = [0.0] * (count + 1), 0.0, 0.0
    for step in range(1, STEPS + 1):
        area = count * t * 0.25 * (step / STEPS) ** 1.5
        start = y, wind
        for _ in range(400):
            residual = [-wind * dx] * (count + 1)
            matrix = [[0.0] * (count + 1) for _ in y]

            def add(weights, action, stiffness):
                for i, u in weights:
                    residual[i] += action * u
                    for j, v in weights:
                        matrix[i][j] += stiffness * u * v

            strains, curvatures = [], []
            for weights, rest, length, n, depth in springs:
                curvature = (sum(y[i] * u for i, u in weights) - rest) / length
                moment, stiffness, edge = section(curvature, n, depth, f, modulus)
                add(weights, moment, stiffness / length)
                curvatures.append(curvature)
                strains.append(edge if moment > 0 else 0)
            for i, n in ((1, n_head), (count - 1, n_foot)):
                add([(i, 1 / dx)], -n * (t - a) / 2, 0)
            for i in range(count):
                n = (force[i] + force[i + 1]) / 2
                add([(i, -1), (i + 1, 1)], -n * (y[i + 1] + bow[i + 1] - y[i] - bow[i]) / dx, -n / dx)

            inner = [row[1:-1] for row in matrix[1:-1]]
            free, unit = solve(inner, [[-r for r in residual[1:-1]], [dx] * (count - 1)])
            more = (area - sum(y) - sum(free)) / sum(unit)
            change = [0] + [p + more * q for p, q in zip(free, unit)] + [0]
            # No curvature changes by more than half, as the moment levels off.
            share = 1.0
            for (weights, _, length, n, depth), curvature in zip(springs, curvatures):
                added = abs(sum(change[i] * u for i, u in weights)) / length
                share = min(share, (abs(curvature) / 2 + 2 * n / (modulus * depth**2)) / max(added, 1e-30))
            y = [p + share * q for p, q in zip(y, change)]
            wind += share * more
            if max(map(abs, change)) < 1e-7:
                break
        else:
            # The iteration can circle where an end passes from one face to the other. A greater deflection gets past.
            y, wind = start
            continue
        # A hinge in the span is as long as the wall is thick.
        hinge = max(1, round(t / dx))
        strain = max(sum(strains[i : i + hinge]) / hinge for i in range(count - hinge))
        if strain > CRUSHING or max(y) > t:
            return best
        best = max(best, wind)
    return best


if __name__ == "__main__":
    t, a, h, n_head, n_foot, f_d = map(float, sys.argv[1:7])
    head, foot = sys.argv[7:] or ("1", "0")
    turns = None if head == "hinge" else float(head) / 75, float(foot) / 75
    wind = greatest_wind(t, a, h, n_head / 1000, n_foot / 1000, f_d, 700 * f_d, *turns)
    print(f"{1000 * wind:.3f} kN/m²")
