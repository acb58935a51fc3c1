using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Tests.Maps;

/// <summary>Networks against the dense matrices that they were made from, in exact arithmetic.</summary>
public class SumNetworkTests
{
    private static readonly Rational[] s_weights = [1, 1, 1, -1, -1, -1, 2, new(-1, 3)];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory, MemberData(nameof(Seeds))]
    public void A_chain_and_its_transpose_compute_the_product_of_their_maps(int seed)
    {
        var random = new Random(seed);
        Rational[][] first = RandomMatrix(random, rows: 8, columns: 30), second = RandomMatrix(random, rows: 40, columns: 8);
        Rational[][] product = Times(second, first);
        MapChain chain = new MapChain(Sparse(first), default).Then(Sparse(second));

        Assert.Equal(product, Dense(chain.Network));
        Assert.Equal(product, Dense(SumNetwork.Of(Sparse(product), default)));
        Assert.Equal(Transposed(product), Dense(chain.Transposed.Network));
        Assert.InRange(chain.Network.Cost, 1, SumNetwork.Flat(chain.Product).Cost);
    }

    // The dense rows cost 4,224, six passes of single additions 1,536, and three passes of two fused steps 1,152.
    [Fact]
    public void The_Walsh_matrix_gets_its_fast_transform()
    {
        Rational[][] walsh = Matrix(64, 64, (i, j) => Permutations.Sign(BitOperations.PopCount((uint)(i & j))));
        var network = SumNetwork.Of(Sparse(walsh), default);

        Assert.Equal(walsh, Dense(network));
        Assert.InRange(network.Cost, 1, 1_200);
    }

    [Fact]
    public void A_pair_that_two_rows_hold_is_not_worth_a_store() =>
        Assert.Empty(SumNetwork.Of(Sparse([[1, 1, 1, 0], [1, 1, 0, 1]]), default).Sums);

    [Fact]
    public void Columns_that_are_multiples_of_each_other_are_added_once()
    {
        Rational[] scales = [1, -2, new(1, 3), 5];
        var network = SumNetwork.Of(Sparse(Matrix(20, 4, (i, j) => (i + 1) * scales[j])), default);

        Assert.Equal(4, Assert.Single(network.Sums).Length);
        Assert.All(network.Outputs, row => Assert.Single(row));
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_plan_of_a_map_computes_its_rows(int seed)
    {
        var random = new Random(seed);
        Rational[][] weights = Times(RandomMatrix(random, rows: 30, columns: 6), RandomMatrix(random, rows: 6, columns: 50));

        // By the seed, every column is real, or imaginary, or they differ.
        Source[] columns = Arrays.Of(50, k => new Source(Space.Input0, k, TimesI: (seed % 3 == 2 ? k % 2 : seed % 3) == 1));
        Complex[] x = Arrays.Of(50, _ => new Complex(random.NextDouble(), random.NextDouble()));
        Complex Term(Rational weight, int k) => weight.ToDouble() * x[k] * (columns[k].TimesI ? Complex.ImaginaryOne : 1);
        Complex[] expected = [.. weights.Select(row => row.Select(Term).Aggregate(Complex.Add))];
        var chain = new MapChain(Sparse(weights), default);

        Assert.NotEmpty(chain.Network.Sums);
        Plan plan = Plan.Of(weights.Length, new LinearMap(columns, chain).WriteOutputs);
        Programs.AssertClose(expected, Interpreter.Run(plan, [x], []));
    }

    private static Rational[][] Matrix(int rows, int columns, Func<int, int, Rational> entry) =>
        Arrays.Of(rows, i => Arrays.Of(columns, j => entry(i, j)));

    private static Rational[][] RandomMatrix(Random random, int rows, int columns) =>
        Matrix(rows, columns, (_, _) => random.Next(3) == 0 ? s_weights[random.Next(s_weights.Length)] : 0);

    private static Rational[][] Transposed(Rational[][] a) => Matrix(a[0].Length, a.Length, (i, j) => a[j][i]);

    private static Rational[][] Times(Rational[][] a, Rational[][] b) => Matrix(a.Length, b[0].Length, (i, j) =>
        Enumerable.Range(0, b.Length).Aggregate(Rational.Zero, (sum, k) => sum + a[i][k] * b[k][j]));

    private static SparseMap Sparse(Rational[][] matrix) => new(matrix[0].Length, [.. matrix.Select(row =>
        row.Select((weight, column) => new MapTerm(column, weight)).Where(term => term.Weight.Sign != 0).ToArray())]);

    private static Rational[][] Dense(SumNetwork network)
    {
        List<Rational[]> nodes = [.. Matrix(network.Inputs, network.Inputs, (i, j) => i == j ? 1 : 0)];
        Rational[] Row(MapTerm[] terms) => Arrays.Of(
            network.Inputs, j => terms.Aggregate(Rational.Zero, (sum, term) => sum + term.Weight * nodes[term.Column][j]));
        foreach (MapTerm[] sum in network.Sums)
            nodes.Add(Row(sum));
        return [.. network.Outputs.Select(Row)];
    }
}
