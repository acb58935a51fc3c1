using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>A colour tensor entry by entry, from explicit matrices. It uses no identity, so it suits only a few legs.</summary>
internal sealed class ExplicitTensor
{
    private const int Unset = -1;

    // The key has five bits for the colour of each leg.
    private readonly Dictionary<long, Complex> _entries = [];
    private readonly Generators _generators;
    private readonly int[] _photons;
    private int _links;

    public ExplicitTensor(IEnumerable<Term> terms, int n, int[] photons)
    {
        (_generators, _photons) = (Generators.Of(n), photons);
        foreach (var term in terms)
        {
            var pieces = term.Factors.SelectMany(Pieces).ToArray();
            string[] names = [.. pieces.SelectMany(piece => piece.Indices).Distinct()];
            Contract(
                [.. pieces.Select(piece => (Array.ConvertAll(piece.Indices, name => names.IndexOf(name)), piece.Entries))],
                [.. names.Select(Factor.LegOf).Select(leg => photons.Contains(leg) ? 0 : leg)],
                [.. names.Select(_ => Unset)],
                term.Coefficient);
        }
    }

    /// <summary>Σ over colours of conj(this) × ket.</summary>
    public Complex Overlap(ExplicitTensor ket) =>
        _entries.Select(entry => Complex.Conjugate(entry.Value) * ket._entries.GetValueOrDefault(entry.Key)).Sum();

    // Tries each entry of the first piece that agrees with the colours chosen so far.
    private void Contract(
        ReadOnlySpan<(int[] Indices, Entry[] Entries)> pieces, int[] legs, ReadOnlySpan<int> colors, Complex product)
    {
        if (pieces.IsEmpty)
        {
            long key = 0;
            for (int index = 0; index < legs.Length; index++)
                key |= legs[index] == 0 ? 0 : (long)colors[index] << 5 * legs[index];
            _entries[key] = _entries.GetValueOrDefault(key) + product;
            return;
        }

        Span<int> chosen = stackalloc int[colors.Length];
        foreach (var entry in pieces[0].Entries)
        {
            colors.CopyTo(chosen);
            if (TryChoose(pieces[0].Indices, entry, chosen))
                Contract(pieces[1..], legs, chosen, product * entry.Value);
        }
    }

    private static bool TryChoose(int[] indices, Entry entry, Span<int> colors)
    {
        for (int k = 0; k < indices.Length; k++)
        {
            if (colors[indices[k]] != Unset && colors[indices[k]] != entry.Colors[k])
                return false;
            colors[indices[k]] = entry.Colors[k];
        }
        return true;
    }

    private IEnumerable<(string[] Indices, Entry[] Entries)> Pieces(Factor factor) => (factor.Symbol, factor.Indices) switch
    {
        ("T", [var i, var j]) => [([i, j], _generators.Delta)],
        ("T", [.. var gluons, var i, var j]) => Chain(gluons, i, j),
        ("Tr", var gluons) when NewLink() is var link => Chain(gluons, link, link),
        ("f", var abc) => [Piece(abc, 3, _generators.Commutator, -Complex.ImaginaryOne)],
        ("F", [var a, var b, var c]) => [Piece([b, a, c], 3, _generators.Commutator, 1)],
        (_, var abc) => [Piece(abc, 3, _generators.Anticommutator, 1)],
    };

    private IEnumerable<(string[], Entry[])> Chain(string[] gluons, string row, string column)
    {
        string[] links = [row, .. gluons.Skip(1).Select(_ => NewLink()), column];
        return gluons.Select((gluon, k) => Piece([gluon, links[k], links[k + 1]], 1, _generators.Lambda, 1));
    }

    // The first indices are adjoint ones, and are the unit matrix's exactly where they name a photon.
    private (string[], Entry[]) Piece(string[] indices, int adjoint, Entry[] entries, Complex factor)
    {
        bool[] isPhoton = [.. indices.Take(adjoint).Select(index => _photons.Contains(Factor.LegOf(index)))];
        var allowed = entries
            .Where(entry => entry.Colors[..adjoint].Select(a => a == _generators.Photon).SequenceEqual(isPhoton));
        return (indices, [.. allowed.Select(entry => entry with { Value = factor * entry.Value })]);
    }

    private string NewLink() => "#" + Factor.IndexOf(_links++);
}
