// Dense colour sums, as event generators run them. A batch has a row for each subamplitude, and in it the real and imaginary
// part of each point: side by side for OpenBLAS, and a vector of each for the SIMD loops. The symmetric sums take the upper
// triangle, with the off-diagonal entries doubled.
#include <cblas.h>
#include <cstring>

namespace {

constexpr int width = VECTOR_WIDTH;
using Vector = double __attribute__((vector_size(width * sizeof(double))));

// Mirrored by DenseArguments in C#.
struct Arguments {
    const double *matrix, *bra, *ket;
    double *scratch, *results;
    long rows, columns, points, repeats;
};

// Keeps the compiler from merging the repeats.
template <class Work> void repeat(const Arguments &a, Work work) {
    for (long left = a.repeats; left > 0; --left) {
        work();
        asm volatile("" : : : "memory");
    }
}

// The usual loop, on one point or on a vector of points. The triangle is packed row after row.
template <int size, class Lanes> [[gnu::noinline]] Lanes row_by_row(const double *entry, const Lanes (*tree)[2]) {
    Lanes born = {};
    for (int row = 0; row < size; entry += size - row, ++row) {
        Lanes dual_re = {}, dual_im = {};
        for (int column = row; column < size; ++column) {
            dual_re += entry[column - row] * tree[column][0];
            dual_im += entry[column - row] * tree[column][1];
        }
        born += dual_re * tree[row][0] + dual_im * tree[row][1];
    }
    return born;
}

// The tiled loops go further than generators do. Short rows are unrolled, with the real and imaginary part side by side.
template <int size> [[gnu::noinline]] double one_small_point(const double *entry, const double *parts) {
    using Pair = double __attribute__((vector_size(2 * sizeof(double))));
    const Pair *tree = reinterpret_cast<const Pair *>(parts);
    Pair born = {};
#pragma GCC unroll 24
    for (int row = 0; row < size; ++row) {
        Pair dual = {};
#pragma GCC unroll 24
        for (int column = row; column < size; ++column)
            dual += *entry++ * tree[column];
        born += dual * tree[row];
    }
    return born[0] + born[1];
}

// Long rows are vectorized by the compiler, for which the real and imaginary parts have to lie apart.
template <int size> [[gnu::noinline]] double one_large_point(const double *entry, const double *tree) {
    alignas(Vector) double re[size], im[size];
    for (int k = 0; k < size; ++k) {
        re[k] = tree[2 * k];
        im[k] = tree[2 * k + 1];
    }
    double born = 0;
    for (int row = 0; row < size; entry += size - row, ++row) {
        double dual_re = 0, dual_im = 0;
        for (int column = row; column < size; ++column) {
            dual_re += entry[column - row] * re[column];
            dual_im += entry[column - row] * im[column];
        }
        born += dual_re * re[row] + dual_im * im[row];
    }
    return born;
}

// Two rows of the matrix share each load.
template <int size> void one_tile(const double *entry, const Vector (*tree)[2], double *results) {
    Vector parts[2] = {};
    for (int row = 0; row < size; row += 2) {
        const double *upper = entry - row, *lower = upper + size - row - 1;
        Vector first[2] = {upper[row] * tree[row][0], upper[row] * tree[row][1]}, second[2] = {};
        for (int column = row + 1; column < size; ++column) {
            for (int half = 0; half < 2; ++half) {
                first[half] += upper[column] * tree[column][half];
                second[half] += lower[column] * tree[column][half];
            }
        }
        for (int half = 0; half < 2; ++half)
            parts[half] += first[half] * tree[row][half] + second[half] * tree[row + 1][half];
        entry = lower + size;
    }
    *reinterpret_cast<Vector *>(results) = parts[0] + parts[1];
}

template <int size, class Lanes> struct Plain {
    static void run(const Arguments &a) {
        const auto tree = reinterpret_cast<const Lanes(*)[2]>(a.ket);
        repeat(a, [=] { *reinterpret_cast<Lanes *>(a.results) = row_by_row<size>(a.matrix, tree); });
    }
};

template <int size> struct Scalar : Plain<size, double> {};

template <int size> struct Simd : Plain<size, Vector> {};

template <int size> struct TiledScalar {
    static void run(const Arguments &a) {
        if constexpr (size <= 24)
            repeat(a, [=] { *a.results = one_small_point<size>(a.matrix, a.ket); });
        else
            repeat(a, [=] { *a.results = one_large_point<size>(a.matrix, a.ket); });
    }
};

template <int size> struct TiledSimd {
    static void run(const Arguments &a) {
        repeat(a, [=] { one_tile<size>(a.matrix, reinterpret_cast<const Vector(*)[2]>(a.ket), a.results); });
    }
};

// Generated amplitude codes know their size when they are compiled, and so do these loops.
template <template <int> class Sum, int... sizes> void with_one_of(const Arguments &a) {
    ((a.rows == sizes ? Sum<sizes>::run(a) : void()), ...);
}

template <template <int> class Sum> void with_size(const Arguments &a) { with_one_of<Sum, 6, 24, 120, 360, 720, 5040>(a); }

// The scratch holds matrix × ket. Its first row gathers the products with the bra.
void contract(const Arguments &a) {
    const long lanes = 2 * a.points;
    double *__restrict total = a.scratch;
    for (long lane = 0; lane < lanes; ++lane)
        total[lane] *= a.bra[lane];
    for (long row = 1; row < a.rows; ++row) {
        const double *__restrict dual = a.scratch + row * lanes, *__restrict bra = a.bra + row * lanes;
        for (long lane = 0; lane < lanes; ++lane)
            total[lane] += dual[lane] * bra[lane];
    }
    for (long point = 0; point < a.points; ++point)
        a.results[point] = total[2 * point] + total[2 * point + 1];
}

} // namespace

extern "C" {

void scalar(const Arguments &a) { with_size<Scalar>(a); }

void simd(const Arguments &a) { with_size<Simd>(a); }

void tiled_scalar(const Arguments &a) { with_size<TiledScalar>(a); }

void tiled_simd(const Arguments &a) { with_size<TiledSimd>(a); }

void blas_triangle(const Arguments &a) {
    const int lanes = 2 * a.points;
    repeat(a, [&] {
        std::memcpy(a.scratch, a.ket, a.rows * lanes * sizeof(double));
        cblas_dtrmm(CblasRowMajor, CblasLeft, CblasUpper, CblasNoTrans, CblasNonUnit,
                    a.rows, lanes, 1.0, a.matrix, a.columns, a.scratch, lanes);
        contract(a);
    });
}

void blas_rectangle(const Arguments &a) {
    const int lanes = 2 * a.points;
    repeat(a, [&] {
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans,
                    a.rows, lanes, a.columns, 1.0, a.matrix, a.columns, a.ket, lanes, 0.0, a.scratch, lanes);
        contract(a);
    });
}

// Adds up the ket from front to back: no sum can take less time than this.
void read_input(const Arguments &a) {
    const Vector *input = reinterpret_cast<const Vector *>(a.ket), *end = input + 2 * a.columns * a.points / width;
    repeat(a, [&] {
        constexpr int chains = 8;
        Vector totals[chains] = {};
        for (const Vector *next = input; next < end; next += chains)
            for (int k = 0; k < chains; ++k)
                totals[k] += next[k];
        for (int k = 1; k < chains; ++k)
            totals[0] += totals[k];
        std::memcpy(a.results, totals, sizeof(Vector));
    });
}

}
