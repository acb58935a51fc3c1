namespace ColorGen.Core.Algebra;

/// <summary>One term as a graph. Each place where an index stands is a node, and colour lines run from node to node.</summary>
internal sealed class ColorLines
{
    // For each node: its index, the node after it in its factor, and the other node with the same index.
    private readonly int[] _index, _next, _partner;

    // No line enters the quark end of a string, so no loop is counted from there.
    private readonly bool[] _isQuarkEnd;
    private readonly List<(int First, Symbol Symbol)> _vertices = [];

    // The summed gluons whose Fierz identity has a 1/N term. It vanishes if the gluon ends on an f.
    private readonly int[] _singlets;
    private readonly int _emptyTraces;

    public ColorLines(Term term)
    {
        _index = [.. term.Factors.SelectMany(factor => factor.Indices)];
        _next = new int[_index.Length];
        _isQuarkEnd = new bool[_index.Length];
        _partner = Arrays.Of(_index.Length, Partner);
        var mayBeSinglet = new bool[_index.Length];
        int first = 0;
        foreach (Factor factor in term.Factors)
        {
            Link(factor, first);
            for (int k = 0; k < factor.AdjointCount; k++)
                mayBeSinglet[first + k] = factor.Symbol is not (Symbol.StructureConstant or Symbol.Adjoint);
            first += factor.Indices.Length;
        }
        _singlets = Arrays.IndicesWhere(
            _index.Length, node => node < _partner[node] && mayBeSinglet[node] && mayBeSinglet[_partner[node]]);
        _emptyTraces = term.Factors.Count(factor => factor.Indices.Length == 0);
    }

    public int Choices => _vertices.Count + _singlets.Length;

    /// <summary>Each vertex is two traces, and each summed gluon either crosses its two lines or leaves them alone.</summary>
    public IEnumerable<(Monomial Monomial, int Sign, int Power)> Routings(CancellationToken cancellation)
    {
        int[] exit = [.. _partner];
        var visited = new bool[_index.Length];
        for (long choice = 0; choice < 1L << Choices; choice++)
        {
            cancellation.ThrowIfCancellationRequested();
            int sign = 1, power = _emptyTraces, bit = 0;
            foreach ((int first, Symbol symbol) in _vertices)
            {
                int step = (choice >> bit++ & 1) == 0 ? 1 : 2;
                for (int k = 0; k < 3; k++)
                    _next[first + k] = first + (k + step) % 3;
                if ((symbol, step) is (Symbol.StructureConstant, 2) or (Symbol.Adjoint, 1))
                    sign = -sign;
            }
            foreach (int node in _singlets)
            {
                bool singlet = (choice >> bit++ & 1) != 0;
                int other = _partner[node];
                (exit[node], exit[other]) = singlet ? (node, other) : (other, node);
                if (singlet)
                    (sign, power) = (-sign, power - 1);
            }
            Monomial monomial = Trace(exit, visited, out int loops);
            yield return (monomial, sign, power + loops);
        }
    }

    private int Partner(int node)
    {
        int first = Array.IndexOf(_index, _index[node]);
        return first == node ? Array.LastIndexOf(_index, _index[node]) : first;
    }

    private void Link(Factor factor, int first)
    {
        int gluons = factor.AdjointCount;
        for (int k = 0; k < gluons; k++)
            _next[first + k] = first + (k + 1) % gluons;
        if (factor.IsVertex)
            _vertices.Add((first, factor.Symbol));
        if (factor.Symbol != Symbol.QuarkLine)
            return;
        int quark = first + gluons, antiquark = quark + 1;
        _isQuarkEnd[quark] = true;
        _next[antiquark] = antiquark;
        _next[quark] = first;
        _next[gluons == 0 ? quark : quark - 1] = antiquark;
    }

    private Monomial Trace(int[] exit, bool[] visited, out int loops)
    {
        Array.Clear(visited, 0, visited.Length);
        int Follow(int node)
        {
            for (; _index[node] < 0 && !visited[node]; node = _next[exit[node]])
                visited[node] = true;
            return node;
        }

        Monomial monomial = default;
        for (int node = 0; node < _index.Length; node++)
        {
            if (_index[node] >= 0)
                monomial = monomial.With(_index[node], _index[Follow(_next[node])]);
        }
        loops = 0;
        for (int node = 0; node < _index.Length; node++)
        {
            if (_index[node] < 0 && !visited[node] && !_isQuarkEnd[node])
            {
                Follow(node);
                loops++;
            }
        }
        return monomial;
    }
}
