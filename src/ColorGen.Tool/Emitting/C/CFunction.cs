using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>A function that users call. It is printed twice: declared at the top of the file, and defined further down.</summary>
internal sealed record CFunction(
    string Summary, string Returns, string Name, IReadOnlyList<CParameter> Parameters, params string[] Body)
{
    public string Signature => $"{Returns} {Name}({NativeText.List(Parameters.Select(Declare))})";

    /// <summary>Its overload for C++, if that does not follow from its parameters.</summary>
    public string[]? InCpp { get; init; }

    /// <summary>Whether it writes its results, and returns 0 or −1.</summary>
    public bool ReturnsStatus => Parameters[^1].Access == CAccess.Written;

    /// <summary>Whether it is a batch without a stride, which only calls the one with a stride.</summary>
    public bool Forwards => Has("points") && !Has("stride");

    /// <param name="writer">Where the definition goes.</param>
    /// <param name="qualifier">What stands before it.</param>
    public void Define(SourceWriter writer, string qualifier = "")
    {
        string[] heading = [.. NativeText.Continued(qualifier + Signature)];
        writer.Gap();
        writer.Lines(heading[..^1]);
        writer.Braced(heading[^1], () => writer.Lines(Body));
    }

    public bool Has(string name) => Parameters.Any(parameter => parameter.Name == name);

    /// <summary>Whether an array holds the numbers of all points of a batch, or of all helicities.</summary>
    public bool IsForMany(CParameter array) =>
        !array.IsShared && (Has("points") || (Has("helicities") && array.Access == CAccess.Read));

    /// <summary>C cannot state a length that depends on a later parameter.</summary>
    private string Declare(CParameter parameter)
    {
        if (parameter is { Access: CAccess.Value } or { Number: CNumber.Letter or CNumber.Context or CNumber.Channel }
            || (parameter.LengthIn ?? parameter.SizeIn) is not null || parameter.Size == 0 || IsForMany(parameter))
        {
            return parameter.Declaration;
        }
        int length = parameter.Size * (parameter.Number == CNumber.Complex ? 2 : 1);
        return $"{parameter.Declaration.Replace("*", "")}[{(parameter.MayBeNull ? "" : "CG_AT_LEAST ")}{length}]";
    }
}
