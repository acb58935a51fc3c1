using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks.Baselines;

/// <summary>The native baselines. Entries do not affect their time, so one matrix of each shape serves every process.</summary>
internal static unsafe class Dense
{
    private enum Storage
    {
        PackedTriangle,
        Triangle,
        Rectangle,
    }

    public static Workload Scalar(int size) => Loop("dense scalar", "scalar", size, points: 1);

    public static Workload TiledScalar(int size) => Loop("tiled scalar", "tiled_scalar", size, points: 1);

    /// <summary>The SIMD loop sums one vector of points again and again, so its input stays in the nearest cache.</summary>
    public static Workload[] Batches(int size) => [Loop("dense SIMD", "simd", size, DenseLibrary.VectorWidth), Blas(size)];

    public static Workload TiledSimd(int size) => Loop("tiled SIMD", "tiled_simd", size, DenseLibrary.VectorWidth);

    public static Workload Blas(int size) => Sum("OpenBLAS", "blas_triangle", Storage.Triangle, size, size, Workload.Batch);

    public static Workload Blas(int rows, int columns) =>
        Sum("OpenBLAS", "blas_rectangle", Storage.Rectangle, rows, columns, Workload.Batch);

    public static Workload Read(int size) =>
        Of("reading the input", size, size, Workload.Batch, (_, arguments) => DenseLibrary.Bind("read_input", arguments));

    private static Workload Loop(string method, string function, int size, int points) =>
        Sum(method, function, Storage.PackedTriangle, size, size, points);

    private static Workload Sum(string method, string function, Storage storage, int rows, int columns, int points) =>
        Of(method, rows, columns, points, (arena, arguments) =>
        {
            arguments.Matrix = arena.Random<double>(rows * columns).Start;
            arguments.Scratch = arena.Random<double>(2 * rows * points).Start;
            arguments.Bra = storage == Storage.Rectangle ? arena.Random<double>(2 * rows * points).Start : arguments.Ket;
            Action run = DenseLibrary.Bind(function, arguments);

            // A baseline that skipped work would be no baseline.
            run();
            double found = arguments.Results[points - 1], expected = LastPoint(arguments, storage);
            return Math.Abs(found - expected) <= 1e-9 * expected
                ? run
                : throw new BenchmarkException($"{method} gives {found} for {rows} rows, where the sum is {expected}.");
        });

    private static Workload Of(string method, int rows, int columns, int points, Func<Arena, DenseArguments, Action> bind)
    {
        int repeats = Workload.Repeats(columns * points);
        return new(method, $"{rows} by {columns}", points * repeats, IsBaseline: true, Prepare: arena => bind(arena, new()
        {
            Ket = arena.Random<double>(2 * columns * points).Start,
            Results = arena.Random<double>(Workload.Batch).Start,
            Rows = rows,
            Columns = columns,
            Points = points,
            Repeats = repeats,
        }));
    }

    private static double LastPoint(DenseArguments sum, Storage storage)
    {
        double total = 0;
        long lanes = 2 * sum.Points, packed = 0;
        long re = storage == Storage.PackedTriangle ? sum.Points - 1 : lanes - 2, im = lanes - 1;
        for (long row = 0; row < sum.Rows; row++)
        {
            for (long column = storage == Storage.Rectangle ? 0 : row; column < sum.Columns; column++)
            {
                double* bra = sum.Bra + row * lanes, ket = sum.Ket + column * lanes;
                double entry = sum.Matrix[storage == Storage.PackedTriangle ? packed++ : row * sum.Columns + column];
                total += entry * (bra[re] * ket[re] + bra[im] * ket[im]);
            }
        }
        return total;
    }
}
