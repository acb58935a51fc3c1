"""Prints what user.c prints."""

from __future__ import annotations

import pickle

import numpy as np
import sums
from numpy.typing import ArrayLike

k = np.arange(4000)
a, b, c = ((k * k % prime / 50 - 1).view(complex) for prime in (101, 103, 107))


def show(label: str, values: ArrayLike) -> None:
    flat = np.ravel(values)
    print(label, *(flat.view(float) if np.iscomplexobj(flat) else flat).tolist())


def trees(channel: sums.Channel) -> None:
    tree, last, lines = a[: channel.tree_size], channel.tree_basis[-1], channel.line_count
    show("pdg", channel.pdg)
    show("factors", [channel.color_average, channel.symmetry_factor])
    print(last.structure)
    show("antiquarks", last.antiquarks)
    basis = channel.tree_basis
    show("fill", basis.fill(lambda slot: complex(slot.legs[0] + 10 * slot.legs[2], basis.index_of(slot.legs))))

    show("reflected", channel.tree_of_pairing(tree, last.antiquarks, last.legs[::-1]))
    show("born", [channel.born(tree), channel.correlate_pair(tree, 1, 4)])
    show("correlate", channel.correlate(tree))
    parents, charges = a[: channel.gluon_tree_size], [0.3, -1.2, 0.8][:lines]
    show("photon", channel.tree_from_gluons_by_line(parents, charges) if lines > 1 else channel.tree_from_gluons(parents, 0.3))
    color, anticolor = channel.flow_tags(channel.flow_count - 1)
    show("color", color)
    show("anticolor", anticolor)


def loops(channel: sums.Channel) -> None:
    sizes = (a, channel.tree_size), (b, channel.loop_size), (c, channel.quark_loop_size)
    point = [numbers[:size] for numbers, size in sizes]
    batch = [numbers[: 3 * size].reshape(size, 3).T for numbers, size in sizes]
    show("turns", channel.loop_basis[channel.loop_size // 2].turns)
    show("pairs", channel.pairs)
    show("triples", channel.triples)
    show("powers", channel.virtual_powers)
    show("virtual", channel.virtual(point[0], point[1], point[2], nf=4.5))
    show("loop_batch", np.moveaxis(channel.correlate_tree_loop(batch[0], batch[1], batch[2], nf=4.5), 0, -1))
    show("double", channel.correlate_double_sum(a[: 2 * channel.tree_size].reshape(2, -1)))
    show("tripole_batch", channel.correlate_tripole(batch[0]).T)
    show("loop_tripole", channel.correlate_tree_loop_tripole(point[0], point[1], point[2], nf=4.5))
    show("exchange", channel.apply_exchange(b[: channel.pair_count], a[: channel.full_size]))


assert sums.find([21, 21]) is None and sums.find([21] * sums.Channel.leg_count) is None
for listed in sums.channels:
    incoming, outgoing = listed.pdg[:2], listed.pdg[2:]
    for order in outgoing[2:] + outgoing[:2], outgoing[::-1]:
        found = sums.find(np.array(incoming + order))
        assert found is not None and pickle.loads(pickle.dumps(found)) is found
        trees(found)
        if found.loop:
            loops(found)
