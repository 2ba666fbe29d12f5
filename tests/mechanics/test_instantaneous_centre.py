import math

import numpy as np
import pytest

from calcreport.mechanics.instantaneous_centre import Welds
from calcreport.mechanics.paths import Arc, Segment, combined
from calcreport.mechanics.weld_elements import Piece
from calcreport.welds.methods.aisc360.instantaneous_centre.load_deformation import CURVE


def group(pieces):
    whole = combined(piece.path.moments().times(piece.throat) for piece in pieces)
    return Welds(tuple(pieces), (whole.x, whole.y), CURVE)


def random_pieces(rng):
    """Lines and arcs of mixed sizes. Half of the groups lie on a grid, where ties and symmetry are common."""
    on_grid, pieces = rng.random() < 0.5, []
    for _ in range(rng.integers(1, 6)):
        x, y = rng.integers(-3, 4, 2) if on_grid else rng.uniform(-5, 5, 2)
        way, size = rng.integers(4) * math.pi / 2 if on_grid else rng.uniform(0, math.tau), rng.integers(1, 9)
        if rng.random() < 0.25:
            path = Arc((x, y), size / 2, way, way + min(rng.uniform(0.2, 8), math.tau))
        else:
            path = Segment((x, y), (x + size * math.cos(way), y + size * math.sin(way)))
        leg = rng.choice([0.125, 0.25, 0.5])
        pieces.append(Piece(path, leg, leg / math.sqrt(2)))
    return pieces


def random_loads(rng):
    way = rng.uniform(0, math.tau, 4)
    eccentric = np.stack([np.cos(way), np.sin(way), rng.choice([-1, 1], 4) * 10 ** rng.uniform(-3, 2, 4)], axis=1)
    return np.vstack([eccentric, np.eye(3), [math.cos(way[0]), math.sin(way[0]), 0]])


def by_hand(elements, motion):
    """The Manual's equations, one element at a time: the resultant, and the share of its fracture movement used."""

    def moved(x, y, cos, sin):
        u, v = motion[0] - motion[2] * y, motion[1] + motion[2] * x
        size = math.hypot(u, v)
        return u, v, size, math.degrees(math.asin(min(1, abs(v * cos - u * sin) / size))) if size else 0

    total, spent = np.zeros(3), 0
    for (x, y, cos, sin, leg), area in zip(np.transpose(elements.middles).tolist(), elements.area, strict=True):
        u, v, size, theta = moved(x, y, cos, sin)
        p = size / (0.209 * (theta + 2) ** -0.32 * leg)
        force = area * (1 + 0.5 * math.sin(math.radians(theta)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3
        total += force / (size or 1) * np.array([u, v, v * x - u * y])
    for x, y, cos, sin, leg in np.transpose(elements.ends).tolist():
        *_, size, theta = moved(x, y, cos, sin)
        spent = max(spent, size / (min(1.087 * (theta + 6) ** -0.65, 0.17) * leg))
    return total, spent


@pytest.mark.slow
def test_hundreds_of_random_groups_converge_and_are_in_equilibrium():
    for seed in range(200):
        rng = np.random.default_rng(seed)
        welds, loads = group(random_pieces(rng)), random_loads(rng)[seed % 4 :: 4]
        elements, (factor, motion, fine) = welds.elements, welds.solve(loads)
        assert (factor > 0).all(), seed
        assert abs(fine - 1).max() < 0.1, seed
        size = elements.area.sum() * np.array([1, 1, elements.reach])
        assert abs((elements.resultant(motion) - factor[:, None] * loads) / size).max() < 1e-9, seed
        row = seed % len(loads)
        total, spent = by_hand(elements, elements.respond(motion).motion[row])
        assert abs((total - factor[row] * loads[row]) / size).max() < 1e-5, seed
        assert spent == pytest.approx(1, abs=1e-6), seed


def test_no_strength_is_above_that_of_much_finer_elements():
    """With equal lengths, the small heavy ring would get two elements, and up to 3 % too much strength."""
    pieces = [Piece(Segment((0, 0), (0, 100)), 0.25, 0.18), Piece(Arc((5, 0), 0.6, 0, math.tau), 0.75, 0.53)]
    cut = [Piece(Segment((0, y / 4), (0, y / 4 + 0.25)), 0.25, 0.18) for y in range(400)]
    cut += [Piece(Arc((5, 0), 0.6, n * math.tau / 90, (n + 1) * math.tau / 90), 0.75, 0.53) for n in range(90)]
    loads = np.array([[1, 0, 0], [0, 1, 0], [1, 0, -25], [1, 1, 60], [0, 0, 1.0]])
    factor, _, fine = group(pieces).solve(loads)
    limit = group(cut).solve(loads).factor
    assert factor * fine == pytest.approx(limit, rel=3e-4)


def test_of_several_equilibria_the_weakest_is_taken():
    """Two short welds far apart: they can slide together, or turn so that one fractures sooner."""
    welds = group([Piece(Segment((0, y), (1, y)), 0.25, 0.2) for y in (0, 10)])
    load = np.array([[math.sin(math.radians(60)), 0.5, 0]])
    factor, motion, _ = welds.solve(load)
    sliding, _ = by_hand(welds.elements, welds.elements.respond(load).motion[0])
    total, spent = by_hand(welds.elements, welds.elements.respond(motion).motion[0])
    assert (*total, spent) == pytest.approx((*factor[0] * load[0], 1), abs=1e-6)
    assert factor[0] < 0.95 * np.linalg.norm(sliding)


@pytest.mark.parametrize(("load", "theta"), [((0, 1, 0), 0), ((1, 0, 0), 90), ((1, 1, 0), 45)])
def test_a_line_that_slides_has_the_strength_of_one_element(load, theta):
    p = min(1.087 * (theta + 6) ** -0.65, 0.17) / (0.209 * (theta + 2) ** -0.32)
    expected = 2 * (1 + 0.5 * math.sin(math.radians(theta)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3
    factor, motion, _ = group([Piece(Segment((0, 0), (0, 10)), 0.3, 0.2)]).solve(np.array([load], float))
    assert factor[0] * math.hypot(*load) == pytest.approx(expected)
    assert motion[0, 2] == pytest.approx(0, abs=1e-9)


def test_a_line_under_pure_moment_matches_the_integral():
    radius = (np.arange(20_000) + 0.5) / 4000
    p = 1.087 * 96**-0.65 / (0.209 * 92**-0.32) * radius / 5
    expected = 2 * (1.5 * (p * (1.9 - 0.9 * p)) ** 0.3 * radius).sum() / 4000
    factor, _, fine = group([Piece(Segment((0, 0), (0, 10)), 1, 1)]).solve(np.array([[0, 0, 1.0]]))
    assert factor[0] * fine[0] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("seed", range(5))
def test_turning_moving_and_scaling_the_joint_changes_nothing(seed):
    rng = np.random.default_rng(seed)
    pieces, loads, turn, k = random_pieces(rng), random_loads(rng), rng.uniform(0, math.tau), 0.0254
    rotation = np.array([[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]])

    def moved(point):
        return tuple(k * rotation @ point + (3, -7))

    def path_of(path):
        if isinstance(path, Arc):
            return Arc(moved(path.centre), k * path.radius, path.start + turn, path.end + turn)
        return Segment(moved(path.start), moved(path.end))

    other = group([Piece(path_of(path), k * leg, k * throat) for path, leg, throat in pieces])
    turned = np.hstack([loads[:, :2] @ rotation.T, k * loads[:, 2:]])
    assert other.solve(-turned).factor / k**2 == pytest.approx(group(pieces).solve(loads).factor, rel=1e-6)
