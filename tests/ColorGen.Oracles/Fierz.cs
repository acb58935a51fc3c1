using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>
/// Writes a term in traces and open strings, with tr(λᵃλᵇ) = δ. Every index of every tensor is a node that points to the next
/// one along its trace or string; the Fierz identity then only exchanges pointers.
/// </summary>
internal sealed class Fierz
{
    private readonly double _n;
    private readonly Complex _coefficient;
    private readonly int[] _legs, _next;

    // Each choice doubles the terms: a vertex read backwards, or the −1/N part of a summed gluon.
    private readonly List<(int First, int Sign)> _vertices = [];
    private readonly List<(int A, int B, bool HasU1)> _gluons = [];

    /// <summary>The legs in <paramref name="photons"/> get the unit matrix for their generator.</summary>
    public Fierz(Term term, double n, int[] photons)
    {
        var nodes = term.Factors.SelectMany(factor => factor.Indices.Select(index => (Index: index, factor.Symbol))).ToArray();
        (_n, _coefficient) = (n, term.Coefficient);
        _legs = [.. nodes.Select(node => Factor.LegOf(node.Index)).Select(leg => photons.Contains(leg) ? 0 : leg)];
        _next = [.. Enumerable.Range(1, nodes.Length)];

        int first = 0;
        foreach (var factor in term.Factors)
        {
            _coefficient *= Link(factor, first);
            first += factor.Indices.Length;
        }

        var summed = Enumerable.Range(0, nodes.Length).Where(node => Factor.LegOf(nodes[node].Index) == 0);
        foreach (var index in summed.GroupBy(node => nodes[node].Index))
        {
            int[] pair = [.. index.OrderBy(node => _next[node])];
            if (pair.Length != 2)
                throw new FormatException($"The index {index.Key} stands {pair.Length} times.");
            if (_next[pair[0]] < 0)
                _next[pair[0]] = pair[1];
            else
                _gluons.Add((pair[0], pair[1], !pair.Any(node => nodes[node].Symbol is "f" or "F")));
        }
    }

    public IEnumerable<(Monomial, Complex)> Terms()
    {
        for (int choices = 0; choices < 1 << (_vertices.Count + _gluons.Count(gluon => gluon.HasU1)); choices++)
        {
            int[] wires = [.. _next];
            double weight = 1;
            int choice = 0;
            foreach (var (first, sign) in _vertices)
            {
                if ((choices >> choice++ & 1) != 0)
                    (wires[first], wires[first + 2], wires[first + 1], weight) = (first + 2, first + 1, first, weight * sign);
            }
            foreach (var (a, b, hasU1) in _gluons)
            {
                if (hasU1 && (choices >> choice++ & 1) != 0)
                    weight /= -_n;
                else
                    (wires[a], wires[b]) = (wires[b], wires[a]);
            }
            var (monomial, loops) = Follow(wires);
            yield return (monomial, _coefficient * weight * Math.Pow(_n, loops));
        }
    }

    // f = −i [Tr(a,b,c) − Tr(a,c,b)], F(a,b,c) = i f(b,a,c) and d = Tr(a,b,c) + Tr(a,c,b).
    private Complex Link(Factor factor, int first)
    {
        int last = first + factor.Indices.Length - 1;
        _next[last] = factor.Symbol == "T" ? -1 : first;
        if (factor is { Symbol: "T", Indices.Length: > 2 })
            (_next[last - 1], _next[last - 2]) = (first, last);
        if (factor.Symbol is "f" or "F" or "d")
            _vertices.Add((first, factor.Symbol == "d" ? 1 : -1));
        return factor.Symbol switch { "f" => -Complex.ImaginaryOne, "F" => -1, _ => 1 };
    }

    private (Monomial, int Loops) Follow(int[] wires)
    {
        var (monomial, loops, seen) = (default(Monomial), 0, new bool[wires.Length]);
        int NextLeg(int node)
        {
            while (_legs[node = wires[node]] == 0 && !seen[node])
                seen[node] = true;
            return _legs[node];
        }

        for (int node = 0; node < wires.Length; node++)
        {
            if (_legs[node] != 0 && wires[node] >= 0)
                monomial = monomial.With(_legs[node], NextLeg(node));
        }
        for (int node = 0; node < wires.Length; node++)
        {
            if (_legs[node] == 0 && !seen[node] && NextLeg(node) == 0)
                loops++;
        }
        return (monomial, loops);
    }
}
