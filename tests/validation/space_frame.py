"""A linear space frame of Euler beams and springs, by the stiffness method. It shares no code with the product."""

from typing import NamedTuple

import numpy as np

YOUNG, SHEAR = 210e3, 81e3


class Section(NamedTuple):
    area: float
    torsion: float
    about_y: float
    about_z: float


def round_bar(outside, bore=0.0):
    inertia = np.pi * (outside**4 - bore**4) / 64
    return Section(np.pi * (outside**2 - bore**2) / 4, 2 * inertia, inertia, inertia)


def _local_stiffness(section, length):
    matrix, pair = np.zeros((12, 12)), np.array([[1, -1], [-1, 1]]) / length
    matrix[np.ix_((0, 6), (0, 6))] = YOUNG * section.area * pair
    matrix[np.ix_((3, 9), (3, 9))] = SHEAR * section.torsion * pair
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / length**3
    for places, inertia, arm in (((1, 5, 7, 11), section.about_z, length), ((2, 4, 8, 10), section.about_y, -length)):
        matrix[np.ix_(places, places)] = YOUNG * inertia * bending * np.outer((1, arm, 1, arm), (1, arm, 1, arm))
    return matrix


class Frame:
    """A node is an index. Its six freedoms, and every force, run x, y, z and then about them."""

    def __init__(self):
        self.points, self._elements = [], []

    def node(self, *point):
        self.points.append(np.array(point, dtype=float))
        return len(self.points) - 1

    def _add(self, nodes, stiffness, to_local):
        self._elements.append((np.concatenate([6 * node + np.arange(6) for node in nodes]), stiffness, to_local))
        return len(self._elements) - 1

    def beam(self, start, end, section):
        """Its own y is the frame's, unless it lies along that."""
        along = self.points[end] - self.points[start]
        x = along / np.linalg.norm(along)
        z = np.cross(x, (0, 1, 0)) if abs(x[1]) < 0.5 else np.array([0.0, 0.0, 1.0])
        turn = np.kron(np.eye(4), np.array([x, np.cross(z, x), z]))
        return self._add((start, end), _local_stiffness(section, np.linalg.norm(along)), turn)

    def spring(self, node, rates, other=None):
        """To the ground, or to a rigid arm from another node."""
        if other is None:
            return self._add((node,), np.diag(rates), np.eye(6))
        carried = np.eye(6)
        carried[:3, 3:] = np.cross(np.eye(3), self.points[node] - self.points[other]).T
        return self._add((node, other), np.diag(rates), np.hstack([np.eye(6), -carried]))

    def solve(self, loads):
        """`loads` runs (node, freedom, case). Gives each element's (force, case), at both ends of a beam."""
        matrix = np.zeros((6 * len(self.points),) * 2)
        for places, stiffness, to_local in self._elements:
            matrix[np.ix_(places, places)] += to_local.T @ stiffness @ to_local
        self.moved = np.linalg.solve(matrix, loads.reshape(len(matrix), -1))
        return [stiffness @ to_local @ self.moved[places] for places, stiffness, to_local in self._elements]
