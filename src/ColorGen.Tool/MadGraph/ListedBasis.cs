using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Tool.MadGraph;

/// <summary>
/// The request that serves a list of MadGraph's colour structures. The legs come from the structures, since the process line
/// of a file omits decays. They are renumbered in order of their colours, so that crossings make the same request.
/// </summary>
/// <param name="Request">What to compile.</param>
/// <param name="Slots">For each JAMP, its slot in the request's tree basis.</param>
/// <param name="Legs">For each leg of the request, MadGraph's number.</param>
internal sealed partial record ListedBasis(SumRequest Request, IReadOnlyList<int> Slots, IReadOnlyList<int> Legs)
{
    // MadGraph numbers summed indices from here up, or below zero.
    private const int FirstSummed = 10_000;

    private static readonly string[] _particles = ["triplet", "triplet~", "sextet", "sextet~", "octet"];

    /// <summary>With every leg outgoing.</summary>
    private enum Color { Triplet, Antitriplet, Sextet, Antisextet, Octet }

    public static ListedBasis Of(IReadOnlyList<string> structures, CancellationToken cancellation)
    {
        var colors = new SortedDictionary<int, Color>();
        foreach (Factor factor in structures.SelectMany(Factors))
        {
            for (int k = 0; k < factor.Indices.Length; k++)
            {
                Color color = factor.ColorAt(k);
                if (factor.Indices[k] is > 0 and < FirstSummed)
                    colors[factor.Indices[k]] = color;
            }
        }
        List<int> legs = [.. colors.Keys.OrderBy(leg => colors[leg])];
        int Renumbered(int index) => legs.Contains(index) ? legs.IndexOf(index) + 1 : index;
        string[] spelled = [.. structures.Select(text => Spell(text, Renumbered))];
        var request = new SumRequest(string.Join(' ', legs.Select(leg => _particles[(int)colors[leg]])))
        {
            Basis = BasisKind.Trace,
            Normalization = Normalization.Half,
        };

        if (TraceSlots(request, spelled, cancellation) is { } traceSlots)
            return new(request, traceSlots, legs);
        int[] sorted = [.. Enumerable.Range(0, spelled.Length).OrderBy(jamp => spelled[jamp], StringComparer.Ordinal)];
        return new(
            request with { TreeStructures = new(sorted.Select(jamp => spelled[jamp])) },
            [.. Enumerable.Range(0, sorted.Length).Select(jamp => Array.IndexOf(sorted, jamp))],
            legs);
    }

    /// <summary>The slots in the trace basis, if it holds the list and is at most twice as long.</summary>
    private static int[]? TraceSlots(SumRequest request, string[] spelled, CancellationToken cancellation)
    {
        Basis trace;
        try
        {
            trace = BasisSet.For(request, [], cancellation).Tree;
        }
        catch (RequestException)
        {
            // These legs have no trace basis within the limits, but the list itself may still do.
            return null;
        }
        if (trace.Count > 2 * spelled.Length)
            return null;
        var free = new Dictionary<string, int>();
        for (int slot = 0; slot < trace.Count; slot++)
            free[Spell(trace.Text(slot), index => index)] = slot;
        var slots = new int[spelled.Length];
        for (int jamp = 0; jamp < slots.Length; jamp++)
        {
            if (!free.Remove(spelled[jamp], out slots[jamp]))
                return null;
        }
        return slots;
    }

    /// <summary>One spelling for a product, whatever the order of its factors and wherever its traces start.</summary>
    private static string Spell(string structure, Func<int, int> renumber)
    {
        var factors = new List<string>();
        foreach (Factor factor in Factors(structure))
        {
            int[] indices = [.. factor.Indices.Select(renumber)];
            int start = factor.Name == "Tr" ? Array.IndexOf(indices, indices.Min()) : 0;
            factors.Add($"{factor.Name}({string.Join(',', [.. indices[start..], .. indices[..start]])})");
        }
        return string.Join(' ', factors.Order(StringComparer.Ordinal));
    }

    private static IEnumerable<Factor> Factors(string structure) => FactorText().Matches(structure).Select(match => new Factor(
        match.Groups[1].Value,
        [.. match.Groups[2].Value.Split(',').Select(index => int.Parse(index, CultureInfo.InvariantCulture))]));

    [GeneratedRegex(@"([A-Za-z][A-Za-z0-9]*)\(([-0-9,]+)\)")]
    private static partial Regex FactorText();

    private sealed record Factor(string Name, int[] Indices)
    {
        public Color ColorAt(int position) => (Name, FromEnd: Indices.Length - position) switch
        {
            ("T", 2) or ("Epsilon", _) or ("K6Bar", < 3) => Color.Triplet,
            ("T", 1) or ("EpsilonBar", _) or ("K6", < 3) => Color.Antitriplet,
            ("T6", 2) or ("K6", _) => Color.Sextet,
            ("T6", 1) or ("K6Bar", _) => Color.Antisextet,
            ("T" or "T6" or "Tr" or "f" or "d", _) => Color.Octet,
            _ => throw new UnprovenException($"the colour tensor {Name} is unknown"),
        };
    }
}
