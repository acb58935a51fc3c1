using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// Between two split orders M and N, the loop over a triangle does not give Re⟨N|M⟩. Only the terms (M,N) and (N,M) together give
/// twice that. So ColorGen's sum can stand for the loop only if both terms go into one total, with the same weight.
/// </summary>
internal static partial class SplitOrders
{
    /// <summary>Requires that the loop cannot tell (M,N) from (N,M), if that matters.</summary>
    public static void RequireAlike(Routine routine, ColorLoop loop, ColorData data)
    {
        if (!loop.IsPacked || loop.IsBothWays || !loop.MixesOrders)
            return;
        var total = new Statement($"{Index().Replace(loop.Total, "0")}=0", "");
        if (total.Mentions("M") + total.Mentions("N") > 0)
            throw new UnprovenException($"{loop.Total} tells the split orders (M,N) from (N,M)");
        foreach (Match index in Index().Matches($"{loop.Total},{loop.Choice}"))
            RequireSymmetric(routine.Source, index);

        var cursor = new Cursor(routine, loop.End, "the loop over split orders");
        if (cursor.Take("DON=1,NAMPSO", $"{loop.Total}={loop.Total}/{loop.Prefix}DENOM", "ENDDO") && data.Denominator != 1)
        {
            throw new UnprovenException(
                $"{routine.Statements[loop.End + 1].Place} divides by DENOM inside the loop over split orders, so their "
                + "interference is divided more than once. MadGraph's own result is wrong here; version 3.5.7 has it right");
        }
        cursor.Require("ENDDO");
    }

    /// <summary>The call that numbers a product of two split orders.</summary>
    [GeneratedRegex(@"(?<function>\w*SQSOINDEX\w*)\(M,(?<second>[MN])\)")]
    public static partial Regex Index();

    /// <summary>Requires that a function uses its two arguments only in sums such as A+B, or ORDERS(A,I)+ORDERS(B,I).</summary>
    private static void RequireSymmetric(SourceFile source, Match index)
    {
        string name = index.Groups["function"].Value;
        Routine? function = source.RoutinesWith(text => text.Contains($"FUNCTION{name}(")).FirstOrDefault();
        if (index.Groups["second"].Value != "N" || function is not { Arguments: [string first, string second] })
            throw new UnprovenException($"{index} may tell the split orders (M,N) from (N,M)");

        string WithoutArguments(Match sum) => (sum.Groups["a"].Value, sum.Groups["b"].Value) == (first, second) ? "0" : sum.Value;

        bool IsSymmetric(int at)
        {
            var statement = new Statement(SumOfTwo().Replace(function.Statements[at].Text, WithoutArguments), "");
            return at == 0 || statement.Mentions(first) + statement.Mentions(second) == 0;
        }

        function.RequireUnderstood(first, IsSymmetric);
        function.RequireUnderstood(second, IsSymmetric);
    }

    [GeneratedRegex(@"(?<=[=(+])((?<a>\w+)\+(?<b>\w+)|(?<array>\w+)\((?<a>\w+),I\)\+\k<array>\((?<b>\w+),I\))(?=$|[-+)])")]
    private static partial Regex SumOfTwo();
}
