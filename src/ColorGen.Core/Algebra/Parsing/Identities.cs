using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Removes each unit matrix that has a summed index, by renaming that index. So it needs no representation.</summary>
internal static class Identities
{
    /// <summary>The tensors of a term, among which each unit matrix that is left joins two legs.</summary>
    public static IReadOnlyList<TypedTensor> Contract(TypedText text, TypedTensor[] term)
    {
        if (!Array.Exists(term, IsSummedIdentity))
            return term;
        List<TypedTensor> tensors = [.. term];
        while (tensors.FindIndex(IsSummedIdentity) is >= 0 and var at)
        {
            TypedTensor identity = tensors[at];
            tensors.RemoveAt(at);
            int summed = identity.Indices[0].Kind == TokenKind.Name ? 0 : 1;
            Token from = identity.Indices[summed], to = identity.Indices[1 - summed];
            if (from.Text == to.Text)
                throw text.Error("The trace of a unit matrix does not say its size. Write Nc, or Nc^2 - 1.", identity.Extent);
            if (tensors.Sum(tensor => tensor.Indices.Count(index => index.Text == from.Text)) != 1)
                throw text.Error($"The summed index {text.Quote(from)} must stand twice in its term.", from);
            for (int k = 0; k < tensors.Count; k++)
                tensors[k] = tensors[k] with { Indices = [.. tensors[k].Indices.Select(x => x.Text == from.Text ? to : x)] };
        }
        return tensors;
    }

    private static bool IsSummedIdentity(TypedTensor tensor) =>
        tensor.Kind == TensorKind.Identity && tensor.Indices.Any(index => index.Kind == TokenKind.Name);
}
