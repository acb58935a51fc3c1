"""How good is leading colour for six gluons? Sums Parke-Taylor amplitudes at many random points.

First write the module, here or anywhere on PYTHONPATH:

    colorgen emit 6g --correlators --language python --name six_gluons --output six_gluons.py
"""

import numpy as np
import six_gluons

POINTS = 10_000

# Any spinors will do: the amplitudes obey the relations of trees without momentum conservation.
random = np.random.default_rng(1)
spinors = random.normal(size=(POINTS, 6, 2)) + 1j * random.normal(size=(POINTS, 6, 2))
angle = spinors[:, :, None, 0] * spinors[:, None, :, 1] - spinors[:, :, None, 1] * spinors[:, None, :, 0]

# A(1-,2-,3+,...) = <12>^4 / (<ab><bc>...<za>) for each slot's ordering a,b,...,z. The shape is (points, slots).
legs = np.array([slot.legs for slot in six_gluons.tree_basis]) - 1
tree = angle[:, 0, 1, None] ** 4 / angle[:, legs, np.roll(legs, -1, axis=1)].prod(axis=-1)

born = six_gluons.born(tree)
share = 1 - six_gluons.leading_color_born(tree) / born
print(f"Beyond leading colour: {np.median(share):.1%} at the median point, from {share.min():.1%} to {share.max():.1%}.")

# The colour charges of all legs add up to zero, and so does each row of <M|Ti.Tj|M>.
rows = six_gluons.correlate(tree).sum(axis=-1) / born[:, None]
print("Colour is conserved." if np.abs(rows).max() < 1e-10 else "Colour is not conserved!")
