using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>What the names in some structures mean, in ASCII, for a reader who has no manual at hand.</summary>
internal static class Glossary
{
    /// <summary>The generators, which all tensors are defined by.</summary>
    public static string Generators(Normalization normalization) =>
        $"The generators t^a of SU(N) have tr(t^a t^b) = delta^ab{(normalization == Normalization.Half ? "/2" : "")}.";

    /// <summary>The factors that a user's structures may have.</summary>
    public static string Scalars => "I is the imaginary unit, CA is N, CF is (N^2 - 1)/(2 N), and TR is 1/2.";

    /// <summary>A definition for each tensor in some texts, and for each that those definitions need.</summary>
    public static IEnumerable<string> Of(IEnumerable<string> texts, Normalization normalization)
    {
        var names = new SortedSet<string>(StringComparer.Ordinal);
        foreach (string text in texts)
        {
            for (var scanner = new StructureScanner(StructureScanner.Plain(text)); scanner.Next.Kind != TokenKind.End;)
            {
                if (scanner.Take().Kind == TokenKind.Name && scanner.Next.Text is "(" or "[")
                    names.Add(scanner.Last.Text);
            }
        }
        ILookup<TensorKind?, string> spellings = names.ToLookup(Vocabulary.Tensor);
        var kinds = new SortedSet<TensorKind>(spellings.Select(spelling => spelling.Key).OfType<TensorKind>());
        kinds.UnionWith([.. kinds.SelectMany(Needs)]);
        foreach (TensorKind kind in kinds)
        {
            string definition = Definition(kind, normalization == Normalization.Half);
            string[] others = [.. spellings[kind].Where(name => !definition.StartsWith(name + "(", StringComparison.Ordinal))];
            yield return others.Length == 0 ? definition : $"{definition}; also written {string.Join(" or ", others)}";
        }
    }

    private static TensorKind[] Needs(TensorKind kind) => kind switch
    {
        TensorKind.Adjoint => [TensorKind.StructureConstant, TensorKind.Trace],
        TensorKind.StructureConstant or TensorKind.Symmetric => [TensorKind.Trace],
        TensorKind.Clebsch => [TensorKind.ClebschBar],
        TensorKind.ClebschBar => [TensorKind.Clebsch],
        _ => [],
    };

    private static string Definition(TensorKind kind, bool isHalf) => kind switch
    {
        TensorKind.QuarkLine => "T(a,...,b,i,j) = (t^a ... t^b)_ij, from quark i to antiquark j; T(i,j) is delta_ij",
        TensorKind.Trace => "Tr(a,...,b) = tr(t^a ... t^b)",
        TensorKind.StructureConstant =>
            $"f(a,b,c) = -{(isHalf ? "2 " : "")}I (Tr(a,b,c) - Tr(b,a,c)), so that [t^a, t^b] = I f(a,b,c) t^c",
        TensorKind.Adjoint => "F(a,b,c) = I f(b,a,c), the entry (F^a)_bc of an adjoint generator",
        TensorKind.Symmetric => $"d(a,b,c) = {(isHalf ? "2 " : "")}(Tr(a,b,c) + Tr(b,a,c))",
        TensorKind.Identity => "Identity(a,b) = delta_ab, for two gluons or for a quark and an antiquark",
        TensorKind.Clebsch => "K6(m,i,j) joins sextet m to two antiquarks, and is symmetric in i and j",
        TensorKind.ClebschBar =>
            "K6Bar(m,k,l) is its conjugate, with K6(m,i,j) K6Bar(m,k,l) = (delta_ik delta_jl + delta_il delta_jk)/2",
        TensorKind.SextetLine =>
            "T6(a,...,b,m,n) is a string of generators from sextet m to antisextet n, with t^a acting on each of two quarks",
        TensorKind.Epsilon => "Epsilon(i,j,k) is the Levi-Civita symbol of three quarks",
        _ => "EpsilonBar(i,j,k) is the Levi-Civita symbol of three antiquarks",
    };
}
