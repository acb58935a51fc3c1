"""What an emitted module makes of its arguments. The module sums is "qbq gg" with --loop 1 --correlators --flows --expansion."""

import importlib.util
import pickle
import subprocess
import sys
import threading
import unittest
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np
import sums
from numpy.testing import assert_allclose, assert_array_equal

# The two strings T(3,4,2,1) and T(4,3,2,1) have (N^2 - 1)^2 / N with themselves, and -(N^2 - 1) / N with each other.
MATRIX = np.array([[64, -8], [-8, 64]]) / 3
RANDOM = np.random.default_rng(1)


def amplitudes(*shape: int) -> Any:
    return RANDOM.normal(size=shape) + 1j * RANDOM.normal(size=shape)


def dense(bra: Any, ket: Any) -> Any:
    return np.einsum("...a,ab,...b->...", np.conj(np.asarray(bra, complex)), MATRIX, np.asarray(ket, complex))


class Arguments(unittest.TestCase):
    def test_any_layout_and_type_gives_the_dense_sum(self) -> None:
        many = amplitudes(6, 70, 2)
        record = np.zeros(70, [("flag", "i1"), ("tree", "c16", 2)])
        record["tree"] = many[0]
        trees: list[Any] = [
            *(many, many[0], many[0, 0], many[:, 0], many[::2, ::-3], many[..., ::-1], many[:1, :1], many.transpose(1, 0, 2)),
            *(np.asfortranarray(many), np.broadcast_to(many[0, 0], (9, 2)), record["tree"], many[:0], many[:, :0]),
            *(many.astype(dtype) for dtype in (np.complex64, np.clongdouble, ">c16", object)),
            *((9 * many.real).astype(dtype) for dtype in (np.float16, np.float32, float, np.int8, int, bool)),
            *(many[0].tolist(), (1, 2j), [Fraction(1, 3), 10**30], np.ma.array(many)),
        ]
        for k, tree in enumerate(trees):
            with self.subTest(k):
                self.assertEqual(np.shape(sums.born(tree)), np.shape(tree)[:-1])
                assert_allclose(sums.born(tree), dense(tree, tree).real, rtol=1e-13)
                assert_allclose(sums.apply_matrix(tree), np.asarray(tree, complex) @ MATRIX, rtol=1e-12, atol=1e-12)

    def test_one_point_gives_a_number(self) -> None:
        self.assertIsInstance(sums.born([1, 0]), float)
        self.assertIsInstance(sums.interference([1, 0], [1j, 0]), complex)

    def test_points_broadcast(self) -> None:
        bra, ket = amplitudes(5, 1, 3, 2), amplitudes(7, 1, 2)
        assert_allclose(sums.interference(bra, ket), dense(bra, ket), rtol=1e-12)

    def test_nf_broadcasts_and_may_be_whole(self) -> None:
        tree, loop, quarks = amplitudes(2), amplitudes(9, sums.loop_size), amplitudes(9, sums.quark_loop_size)
        flavors = np.arange(4)[:, None]
        each = [[sums.virtual(tree, loop[p], quarks[p], float(nf)) for p in range(9)] for nf in range(4)]
        assert_allclose(sums.virtual(tree, loop, quarks, flavors), each, rtol=1e-12)
        assert_allclose(sums.virtual(tree, loop, quark_loop=quarks, nf=3), each[3], rtol=1e-12)
        assert_allclose(sums.virtual(tree, loop[:4], quarks[:4], [0, 1, 2, 3]), np.diagonal(each), rtol=1e-12)

    def test_quark_loops_may_be_left_out_without_flavours(self) -> None:
        tree, loop, quarks = amplitudes(2), amplitudes(9, sums.loop_size), amplitudes(9, sums.quark_loop_size)
        assert_allclose(sums.virtual(tree, loop, nf=0), sums.virtual(tree, loop, quarks, 0), rtol=1e-12)
        assert_allclose(sums.virtual_sum(tree, loop, [], 0), sums.virtual_sum(tree, loop, quarks, 0), rtol=1e-12)
        assert_allclose(sums.loop_interference(loop, loop, nf=0), sums.loop_squared(loop, quarks, 0), rtol=1e-12)

    def test_correlators_have_two_axes_of_legs(self) -> None:
        tree = amplitudes(11, 2)
        legs = np.arange(1, 5)
        self.assertEqual(sums.correlate(tree).shape, (11, 4, 4))
        assert_allclose(sums.correlate_pair(tree[:, None, None], legs[:, None], legs), sums.correlate(tree), atol=1e-11)

    def test_helicities_are_the_last_axis_but_one(self) -> None:
        trees = amplitudes(3, 16, 2)
        assert_allclose(sums.born_sum(trees), dense(trees, trees).real.sum(axis=1), rtol=1e-13)

    def test_flows_are_picked_and_tagged(self) -> None:
        assert_array_equal(sums.pick_flow([[1, 3], [1, 3], [0, 0]], [0.24, 0.26, 0.5]), [0, 1, -1])
        assert_array_equal(sums.flow_tags(0), sums.flow_tags(0, [False] * 4))
        assert_array_equal(sums.flow_tags(0)[::-1], sums.flow_tags(0, [True] * 4))
        self.assertEqual(sums.flow_tags([0, 1])[0].shape, (2, 4))

    def test_bad_arguments_are_named(self) -> None:
        loop, quarks = amplitudes(sums.loop_size), amplitudes(sums.quark_loop_size)
        nothing: Any = None
        cases: list[tuple[type[Exception], str, Callable[[], object]]] = [
            (ValueError, r"tree has the shape \(2, 5\), but needs a last axis of length 2", lambda: sums.born(amplitudes(2, 5))),
            (ValueError, "tree has the shape", lambda: sums.born(1)),
            (ValueError, "tree has the shape", lambda: sums.born([1])),
            (ValueError, "tree is not a regular array", lambda: sums.born([[1, 2], [3]])),
            (TypeError, "tree must hold complex numbers", lambda: sums.born(["1", "2"])),
            (TypeError, "tree must hold complex numbers", lambda: sums.born([nothing, 1])),
            (TypeError, "tree has masked", lambda: sums.born(np.ma.array([1, 2], mask=[0, 1]))),
            (TypeError, "tree has masked", lambda: sums.born([(np.ma.array([1, 2], mask=[0, 1]),)])),
            (TypeError, "tree has masked", lambda: sums.born([1, np.ma.masked])),
            (ValueError, "quark_loop has 2 slots", lambda: sums.virtual([1, 2], loop)),
            (ValueError, "only if nf is given as 0", lambda: sums.virtual([1, 2], loop, nf=[0, 5])),
            (TypeError, "nf is missing", lambda: sums.virtual([1, 2], loop, quarks)),
            (TypeError, "nf must hold real numbers", lambda: sums.virtual([1, 2], loop, quarks, 1j)),
            (ValueError, r"bra \(3,\), ket \(4,\)", lambda: sums.interference(amplitudes(3, 2), amplitudes(4, 2))),
            (ValueError, "axis of helicities", lambda: sums.born_sum([1, 2])),
            (ValueError, "j must be from 1 to 4", lambda: sums.correlate_pair([1, 2], 1, 5)),
            (ValueError, "i is out of range", lambda: sums.correlate_pair([1, 2], 2**32 + 1, 2)),
            (TypeError, "i must hold whole numbers", lambda: sums.correlate_pair([1, 2], 1.5, 2)),
            (ValueError, "negative", lambda: sums.pick_flow([2, -1], 0.5)),
            (ValueError, "flow must be from 0 to 1", lambda: sums.flow_tags(2)),
            (ValueError, "coloured leg", lambda: sums.tree_of_ordering([1, 2], [1, 2, 3, 3])),
        ]
        for error, message, call in cases:
            with self.subTest(message), self.assertRaisesRegex(error, message):
                call()

    def test_bases_are_sequences_of_records(self) -> None:
        basis = sums.tree_basis
        self.assertEqual([(slot.legs, slot.structure) for slot in basis][1:], [((1, 2, 4, 3), "T(4,3,2,1)")])
        self.assertEqual((basis[-1], basis[:1], basis.index_of([1, 2, 4, 3])), (basis[1], [basis[0]], 1))
        self.assertEqual((len(sums.loop_basis), len(sums.flow_basis)), (sums.loop_size, sums.flow_count))
        self.assertEqual(len(sums.born_powers), sums.born_expansion([1, 2]).size)
        self.assertRaises(ValueError, basis.index_of, [1, 2, 3])

    def test_a_basis_is_pickled_and_the_module_is_loaded_by_its_path(self) -> None:
        code = "import pickle, sys; print(pickle.load(sys.stdin.buffer)[1].legs)"
        printed = subprocess.check_output([sys.executable, "-B", "-c", code], input=pickle.dumps(sums.tree_basis))
        self.assertEqual((printed, pickle.loads(pickle.dumps(sums.loop_basis))), (b"(1, 2, 4, 3)\n", sums.loop_basis))

        spec: Any = importlib.util.spec_from_file_location("elsewhere", sums.__file__)
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        self.assertEqual((module.born([1, 0]), module.tree_basis[0].legs), (sums.born([1, 0]), (1, 2, 3, 4)))

    def test_all_that_is_exported_exists_and_functions_have_docstrings(self) -> None:
        for name in sums.__all__:
            self.assertTrue(not callable(getattr(sums, name)) or getattr(sums, name).__doc__, name)

    def test_other_threads_run_while_a_kernel_does(self) -> None:
        # The kernel reads one tree over and over, and this thread changes it meanwhile. Only without the GIL can it see both.
        tree = np.ones(2, complex)
        found: list[Any] = []
        for _ in range(20):
            worker = threading.Thread(target=lambda: found.append(sums.born(np.broadcast_to(tree, (1_000_000, 2)))))
            worker.start()
            while worker.is_alive():
                tree[0] += 1
            if np.ptp(found.pop()) > 0:
                return
        self.fail("The kernel held the GIL.")


if __name__ == "__main__":
    unittest.main()
