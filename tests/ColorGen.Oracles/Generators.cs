using System.Collections.Concurrent;
using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>One entry of a tensor that is not zero.</summary>
internal sealed record Entry(int[] Colors, Complex Value);

/// <summary>Gell-Mann's matrices for SU(N) with tr(λᵃλᵇ) = δ. The unit matrix follows them, for a photon.</summary>
internal sealed class Generators
{
    private static ConcurrentDictionary<int, Generators> Known { get; } = [];

    private Generators(int n)
    {
        List<(int Row, int Column, Complex Value)[]> matrices = [];
        double root = Math.Sqrt(0.5);
        for (int k = 1; k < n; k++)
        {
            for (int j = 0; j < k; j++)
            {
                matrices.Add([(j, k, root), (k, j, root)]);
                matrices.Add([(j, k, new(0, -root)), (k, j, new(0, root))]);
            }
            matrices.Add([.. Enumerable.Range(0, k + 1).Select(j => (j, j, (Complex)(j < k ? 1 : -k) / Math.Sqrt(k * (k + 1))))]);
        }
        Photon = matrices.Count;
        matrices.Add([.. Enumerable.Range(0, n).Select(j => (j, j, Complex.One))]);

        Delta = [.. Enumerable.Range(0, n).Select(j => new Entry([j, j], 1))];
        Lambda = [.. matrices.SelectMany((matrix, a) => matrix.Select(at => new Entry([a, at.Row, at.Column], at.Value)))];
    }

    /// <summary>The adjoint index of the unit matrix.</summary>
    public int Photon { get; }

    /// <summary>δ_ij.</summary>
    public Entry[] Delta { get; }

    /// <summary>(λᵃ)_ij, with the indices a, i, j.</summary>
    public Entry[] Lambda { get; }

    /// <summary>tr([λᵃ,λᵇ]λᶜ) = i f^{abc}.</summary>
    public Entry[] Commutator => field ??= TraceOfThree(-1);

    /// <summary>tr({λᵃ,λᵇ}λᶜ) = d^{abc}.</summary>
    public Entry[] Anticommutator => field ??= TraceOfThree(1);

    public static Generators Of(int n) => Known.GetOrAdd(n, _ => new(n));

    private Entry[] TraceOfThree(int sign) =>
    [
        .. from a in Lambda
           join b in Lambda on a.Colors[2] equals b.Colors[1]
           join c in Lambda on (b.Colors[2], a.Colors[1]) equals (c.Colors[1], c.Colors[2])
           from order in new[] { (a.Colors[0], b.Colors[0], Sign: 1), (b.Colors[0], a.Colors[0], Sign: sign) }
           group order.Sign * a.Value * b.Value * c.Value by (order.Item1, order.Item2, c.Colors[0]) into terms
           where terms.Sum().Magnitude > 1e-14
           select new Entry([terms.Key.Item1, terms.Key.Item2, terms.Key.Item3], terms.Sum()),
    ];
}
