using System.Data;
using System.Numerics;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Harness;

internal static partial class Formula
{
    /// <summary>The value of a formula of the JSON formats, in which I stands only to the first power.</summary>
    public static Complex At(string formula, int n)
    {
        for (string before = ""; before != formula;)
        {
            before = formula;
            formula = Power().Replace(formula, power =>
                $"({string.Join('*', Enumerable.Repeat(power.Groups[1].Value, int.Parse(power.Groups[2].Value, null)))})");
        }
        using var table = new DataTable();
        double With(int i) => Convert.ToDouble(
            table.Compute(Number().Replace(formula.Replace("N", $"{n}").Replace("I", $"{i}"), "$0e0"), null), null);
        return new(With(0), With(1) - With(0));
    }

    [GeneratedRegex(@"(N|\((?>[^()]|(?<open>\()|(?<-open>\)))*(?(open)(?!))\))\^(\d+)")]
    private static partial Regex Power();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();
}
