using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>
/// The command that prints the matrices of a sum. It asks for one row, since the tool refuses what is too large for a screen.
/// </summary>
internal static class MatrixCommand
{
    public static string Explanation(SumRequest request, IEnumerable<Signature> sums)
    {
        int loop = sums.Max(sum => sum.LoopOrder);
        bool readsFiles = RequestSection.OwnLists(request).Any(list => list.Loop <= loop);
        return "These are too large or too many to list. Each command prints row 0; choose others as in --rows 0,4-7, or leave "
            + "--rows out for all that fit or those that define the rest."
            + (sums.Any(sum => sum.Insertion != Insertion.None) ? " --pair takes any coloured legs." : "")
            + (readsFiles ? " A file that it names holds that list of the request, one structure a line." : "");
    }

    public static string Of(SumProgram program, Signature sum) => Of(program, sum.UniqueName, sum.Insertion, sum.LoopOrder);

    /// <summary>The full basis does not depend on a request's own structures.</summary>
    public static string OfExchange(SumProgram program) => Of(program, "Exchange", Insertion.Pair, loopOrder: -1);

    private static string Of(SumProgram program, string sum, Insertion insertion, int loopOrder)
    {
        SumRequest request = program.Request;
        List<string> words = [$"colorgen matrix \"{program.Process}\""];
        if (request.StatedBasis is { } basis && loopOrder >= 0)
            words.Add(Option(nameof(request.Basis), basis));
        if (request.StatedNormalization is { } normalization)
            words.Add(Option(nameof(request.Normalization), normalization));
        foreach ((string option, int loop, _) in RequestSection.OwnLists(request).Where(list => list.Loop <= loopOrder))
            words.Add(Option(StructureFile.PropertyOf(option), Invariant($"structures{loop}.txt")));
        words.Add(Option("Sum", sum));
        int[] partons = insertion switch
        {
            Insertion.Pair => [0, 1],
            Insertion.Tripole => [0, 1, 2],
            Insertion.TwoPairs => [0, 1, 0, 1],
            _ => [],
        };
        if (partons.Length > 0)
            words.Add("--pair " + string.Join(",", partons.Select(k => Numbers.Whole(program.Process.Partons[k].Number))));
        return string.Join(" ", words) + " --rows 0";
    }

    private static string Option(string name, object value) => Mention.ForTool(Mention.Option(name, value));
}
