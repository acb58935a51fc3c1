using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Tool.Shell;

internal static class Title
{
    /// <summary>The line that heads a result: its process, if it has one, its number of colours and its normalization.</summary>
    /// <param name="context">The process and the normalization.</param>
    /// <param name="nc">The number of colours, or null for any.</param>
    /// <param name="symbol">What the result calls that number.</param>
    public static string Of(BasisContext context, int? nc, string symbol) =>
        (context.Process.Legs.Count > 0 ? $"{context.Process}, " : "")
        + (nc is null ? $"any {symbol}" : $"{symbol} = {nc}")
        + $", tr(T^a T^b) = delta^ab{(context.Normalization == Normalization.Half ? "/2" : "")}";
}
