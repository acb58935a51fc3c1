"""Uses the Python module of the second release as its manual shows it, and names the arguments."""

import nnlo
import numpy as np
import pair
from numpy.typing import ArrayLike, NDArray


def numbers(*shape: int) -> NDArray[np.complex128]:
    k = np.arange(np.prod(shape))
    return np.asarray(k * 7 % 11 - 4.5 + 1j * (k * 5 % 13 - 6.25)).reshape(shape)


def digest(label: str, result: ArrayLike) -> None:
    """Each entry is weighted by the square of its place, so two sums stand for all of them."""
    values = np.ascontiguousarray(result, dtype=np.complex128).ravel().view(np.float64)
    values = values * np.arange(1, values.size + 1) ** 2
    print(f"{label}:", np.shape(result), float(values.sum()), float(np.abs(values).sum()))


print("sizes:", pair.nc, pair.loop, pair.leg_count, pair.tree_size, pair.flow_count, pair.born_powers, pair.virtual_powers)
print("lists:", nnlo.pairs, nnlo.triples, nnlo.full_size, len(nnlo.full_basis), pair.tree_basis.index_of((1, 2, 4, 3)))
for slot in nnlo.loop_basis:
    print("slot:", slot.legs, slot.antiquarks, slot.turns, slot.structure)

tree, loop, quark_loop = numbers(3, pair.tree_size), numbers(3, pair.loop_size), numbers(pair.quark_loop_size)
digest("born", pair.born(tree=tree))
digest("born_sum", pair.born_sum(tree=tree))
digest("interference", pair.interference(bra=tree, ket=tree[0]))
digest("virtual", pair.virtual(tree=tree, loop=loop, quark_loop=quark_loop, nf=[[4], [5]]))
digest("loop_squared_sum", pair.loop_squared_sum(loop=loop, quark_loop=quark_loop, nf=5))
digest("apply_loop_matrix", pair.apply_loop_matrix(tree=tree)[1])
digest("correlate", pair.correlate(tree=tree))
digest("correlate_between", pair.correlate_between(bra=tree, ket=tree[0]))
digest("correlate_pair", pair.correlate_pair(tree=tree, i=4, j=1))
digest("born_expansion", pair.born_expansion(tree=tree))
digest("tree_of_ordering", pair.tree_of_ordering(tree=tree, legs=[1, 3, 2, 4]))
digest("tree_from_gluons", pair.tree_from_gluons(gluon_tree=numbers(pair.gluon_tree_size), charge=0.5))
digest("pick_flow", pair.pick_flow(weights=pair.flow_weights(tree=tree), random=0.6))
digest("flow_tags", pair.flow_tags(flow=1))

tree = numbers(3, nnlo.tree_size)
digest("tree_of_pairing", nnlo.tree_of_pairing(tree=tree, antiquarks=nnlo.tree_basis[1].antiquarks, legs=[1, 2, 3, 4]))
digest("correlate_double", nnlo.correlate_double(tree=tree))
digest("apply_exchange", nnlo.apply_exchange(weights=numbers(6), full=nnlo.to_full_basis(tree=tree)))
