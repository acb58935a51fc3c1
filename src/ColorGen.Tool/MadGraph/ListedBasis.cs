using System.Globalization;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Tool.MadGraph;

/// <summary>
/// The request that serves a list of MadGraph's colour structures. The legs come from the structures, since the process line
/// of a file omits decays. They are renumbered in order of their colours, so that crossings make the same request.
/// </summary>
/// <param name="Request">What to compile.</param>
/// <param name="Slots">For each JAMP, its slot in the request's tree basis.</param>
/// <param name="Legs">For each leg of the request, MadGraph's number.</param>
internal sealed record ListedBasis(SumRequest Request, IReadOnlyList<int> Slots, IReadOnlyList<int> Legs)
{
    private static readonly string[] s_particles = ["triplet", "triplet~", "sextet", "sextet~", "octet"];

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
                if (factor.Indices[k] is > 0 and < Vocabulary.FirstSummedNumber)
                    colors[factor.Indices[k]] = color;
            }
        }
        List<int> legs = [.. colors.Keys.OrderBy(leg => colors[leg])];
        int Renumbered(int index) => legs.Contains(index) ? legs.IndexOf(index) + 1 : index;
        string[] spelled = [.. structures.Select(text => Spell(text, Renumbered))];
        var request = new SumRequest(string.Join(' ', legs.Select(leg => s_particles[(int)colors[leg]])))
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
            int start = factor.Kind == TensorKind.Trace ? Array.IndexOf(indices, indices.Min()) : 0;
            factors.Add($"{Vocabulary.Name(factor.Kind)}({string.Join(',', [.. indices[start..], .. indices[..start]])})");
        }
        return string.Join(' ', factors.Order(StringComparer.Ordinal));
    }

    /// <summary>
    /// The tensors of a product in which every index is a number. The proof of the matrix checks its coefficient.
    /// </summary>
    private static IEnumerable<Factor> Factors(string structure)
    {
        for (var scanner = new StructureScanner(structure); scanner.Next.Kind != TokenKind.End;)
        {
            Token name = scanner.Take();
            if (name.Kind != TokenKind.Name || !scanner.TryTake("(") || scanner.TryTake(")"))
                continue;
            List<int> indices = [];
            do
            {
                int sign = scanner.TryTake("-") ? -1 : 1;
                indices.Add(int.TryParse(scanner.Take().Text, CultureInfo.InvariantCulture, out int index)
                    ? sign * index
                    : throw new UnprovenException($"an index of the colour tensor {name.Text} is no number"));
            }
            while (scanner.TryTake(","));
            yield return Vocabulary.Tensor(name.Text) is { } kind and not TensorKind.Identity
                ? new Factor(kind, [.. indices])
                : throw new UnprovenException($"the colour tensor {name.Text} is unknown");
        }
    }

    private sealed record Factor(TensorKind Kind, int[] Indices)
    {
        public Color ColorAt(int position) => (Kind, FromEnd: Indices.Length - position) switch
        {
            (TensorKind.QuarkLine, 2) or (TensorKind.Epsilon, _) or (TensorKind.ClebschBar, < 3) => Color.Triplet,
            (TensorKind.QuarkLine, 1) or (TensorKind.EpsilonBar, _) or (TensorKind.Clebsch, < 3) => Color.Antitriplet,
            (TensorKind.SextetLine, 2) or (TensorKind.Clebsch, _) => Color.Sextet,
            (TensorKind.SextetLine, 1) or (TensorKind.ClebschBar, _) => Color.Antisextet,
            _ => Color.Octet,
        };
    }
}
