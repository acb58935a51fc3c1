using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// The numbers of emitted C. All of it is written for <c>double</c>. For quadruple precision that word is replaced throughout,
/// so that no part can be left behind, and the runtime gets another prefix, so that both kinds of file can be included in one.
/// </summary>
internal static partial class CPrecision
{
    /// <summary>In quadruple precision it is a sum of two doubles, since standard C and C++ have no suffix for it.</summary>
    public static string Literal(Real number, Precision precision)
    {
        double high = number.ToDouble(), low = precision == Precision.Quad ? number.Remainder : 0;
        return low == 0 ? Numbers.Literal(high) : $"CG_SUM({Numbers.Literal(high)}, {Numbers.Literal(low)})";
    }

    /// <summary>A factor in a kernel: a small fraction as a division in the lanes' type, any other as a literal.</summary>
    public static string Expression(Real number, LaneType lanes, Precision precision) => lanes == LaneType.Single
        ? Numbers.Fraction(number, numerator => numerator + "f") ?? Float(number)
        : Numbers.Fraction(number, numerator => precision == Precision.Quad ? "(double)" + numerator : numerator)
            ?? Literal(number, precision);

    public static string Float(Real number) => NativeText.Single(number) switch
    {
        double.PositiveInfinity => "INFINITY",
        double.NegativeInfinity => "-INFINITY",
        var rounded => Numbers.Literal(rounded) + "f",
    };

    /// <summary>Whether a name of the user's could be taken for one of the runtime's.</summary>
    public static bool IsRuntimeName(string name) => RuntimePrefix().IsMatch(name + "_");

    /// <summary>Code as it reads in a precision. Comments keep the word double, which has other meanings there.</summary>
    public static string Convert(string code, Precision precision) => precision == Precision.Double
        ? code
        : RuntimePrefix().Replace(Double().Replace(code, word => word.Value == "double" ? "__float128" : word.Value), Renamed);

    private static string Renamed(Match prefix) => prefix.Value.Insert(2, prefix.Value[0] == 'c' ? "q" : "Q");

    [GeneratedRegex(@"//.*|\bdouble\b")]
    private static partial Regex Double();

    [GeneratedRegex(@"\bcg_", RegexOptions.IgnoreCase)]
    private static partial Regex RuntimePrefix();
}
