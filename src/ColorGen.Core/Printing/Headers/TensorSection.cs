using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Printing.Headers;

/// <summary>Defines the tensors that the file uses, and no others.</summary>
internal static class TensorSection
{
    /// <param name="request">Its own structures count, listed or not.</param>
    /// <param name="bases">What the header says of the bases. A rule names the tensors of the slots that are left out.</param>
    public static IEnumerable<string> Of(SumRequest request, IEnumerable<string> bases)
    {
        string[] own = [.. RequestSection.OwnLists(request).SelectMany(list => list.Texts)];
        yield return "TENSORS";
        yield return $"{Glossary.Generators(request.Normalization)} Every leg counts as outgoing. In a structure, a number is "
            + "the colour of that leg, any other index is summed, and Nc is N. "
            + (own.Length > 0 ? Glossary.Scalars : "I is the imaginary unit.");
        foreach (string definition in Glossary.Of(bases.Concat(own), request.Normalization))
            yield return "  " + definition;
    }
}
