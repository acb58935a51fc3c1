using System.Globalization;
using System.Numerics;
using ColorGen.Spellings;

namespace ColorGen;

/// <summary>
/// Gives the spellings of a structure one key: multiplied out, with each trace from its lowest index, and with factors and
/// terms in order. No colour algebra is done, so equal keys mean equal tensors but not the reverse.
/// </summary>
internal sealed class StructureKey
{
    // For each leg at which a line starts, the line's tensor. A unit matrix does not say which way it runs.
    private readonly Dictionary<string, TensorKind> _lineStarts = [];

    /// <param name="sample">A structure of the process.</param>
    public StructureKey(string sample)
    {
        foreach (SpelledTensor tensor in (SpellingReader.Read(sample) ?? []).SelectMany(term => term.Tensors))
        {
            if (tensor is { Kind: TensorKind.QuarkLine or TensorKind.SextetLine, Indices: [.., var start, _] })
                _lineStarts[start] = tensor.Kind;
            else if (tensor.Kind == TensorKind.Clebsch)
                _lineStarts[tensor.Indices[0]] = TensorKind.SextetLine;
        }
    }

    /// <summary>The key, or null if the text is no structure.</summary>
    /// <param name="structure">The text.</param>
    /// <param name="keepsNames">Whether the names of summed indices matter.</param>
    public string? Of(string structure, bool keepsNames)
    {
        if (SpellingReader.Read(structure) is not { } terms)
            return null;
        var sum = new SortedDictionary<string, Complex>(StringComparer.Ordinal);
        foreach (SpelledTerm term in terms)
        {
            List<SpelledTensor> tensors = Sorted(WithoutIdentities(term.Tensors));
            string product = string.Create(
                CultureInfo.InvariantCulture, $"N^{term.Power}{string.Concat(keepsNames ? tensors : Renumbered(tensors))}");
            sum[product] = sum.GetValueOrDefault(product) + term.Coefficient;
        }

        // Adding zero turns −0 into 0.
        return string.Join('+', sum.Where(term => term.Value != 0).Select(term => string.Create(
            CultureInfo.InvariantCulture, $"{term.Value.Real + 0:G14},{term.Value.Imaginary + 0:G14}{term.Key}")));
    }

    /// <summary>For each term, the indices that are met from a leg on: round each tensor, and on along a summed index.</summary>
    public IEnumerable<List<string>> Walks(string structure, string leg)
    {
        foreach (SpelledTerm term in SpellingReader.Read(structure) ?? [])
        {
            List<SpelledTensor> tensors = WithoutIdentities(term.Tensors);
            List<string> met = [];
            for (string? link = leg; link is not null && tensors.Find(tensor => tensor.Indices.Contains(link)) is { } next;)
            {
                int entry = Array.IndexOf(next.Indices, link);
                string[] others = [.. next.Indices[(entry + 1)..], .. next.Indices[..entry]];
                tensors.Remove(next);
                met.AddRange(others);
                link = Array.Find(others, index => !SpelledTensor.IsLeg(index));
            }
            yield return met;
        }
    }

    private List<SpelledTensor> WithoutIdentities(SpelledTensor[] product)
    {
        List<SpelledTensor> tensors = [.. product];
        while (tensors.FindIndex(tensor => tensor is { Kind: TensorKind.Identity, Indices: [var a, var b] }
            && a != b && !(SpelledTensor.IsLeg(a) && SpelledTensor.IsLeg(b))) is >= 0 and var at)
        {
            string[] ends = [.. tensors[at].Indices.OrderBy(SpelledTensor.IsLeg)];
            tensors.RemoveAt(at);
            tensors = tensors.ConvertAll(tensor => tensor.Rename(index => index == ends[0] ? ends[1] : index));
        }
        return tensors.ConvertAll(tensor => tensor.Kind == TensorKind.Identity ? AsLine(tensor) : tensor);
    }

    private SpelledTensor AsLine(SpelledTensor identity)
    {
        string[] ends = [.. identity.Indices.Order(StringComparer.Ordinal).OrderByDescending(_lineStarts.ContainsKey)];
        return new(_lineStarts.GetValueOrDefault(ends[0], identity.Kind), ends);
    }

    /// <summary>Sorts tensors by their legs, and by the names of their summed indices only where that leaves a tie.</summary>
    private static List<SpelledTensor> Sorted(List<SpelledTensor> tensors) =>
    [
        .. tensors.Select(FromLowestLeg)
            .OrderBy(tensor => tensor.Rename(x => SpelledTensor.IsLeg(x) ? x : "~").ToString(), StringComparer.Ordinal)
            .ThenBy(tensor => tensor.ToString(), StringComparer.Ordinal),
    ];

    private static SpelledTensor FromLowestLeg(SpelledTensor tensor)
    {
        string? lowest = tensor.Indices.Where(SpelledTensor.IsLeg).Min(StringComparer.Ordinal);
        if (tensor.Kind != TensorKind.Trace || lowest is null)
            return tensor;
        int first = Array.IndexOf(tensor.Indices, lowest);
        return tensor with { Indices = [.. tensor.Indices[first..], .. tensor.Indices[..first]] };
    }

    private static List<SpelledTensor> Renumbered(List<SpelledTensor> tensors)
    {
        List<string> summed = [.. tensors.SelectMany(tensor => tensor.Indices).Where(x => !SpelledTensor.IsLeg(x)).Distinct()];
        string Number(string index) => summed.IndexOf(index) is >= 0 and var k ? new('~', k + 1) : index;
        return tensors.ConvertAll(tensor => tensor.Rename(Number));
    }
}
