using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>A function that users call. It is printed twice: declared at the top of the file, and defined further down.</summary>
internal sealed record CFunction(
    string Summary, string Returns, string Name, IReadOnlyList<CParameter> Parameters, params string[] Body)
{
    public string Signature => $"{Returns} {Name}({NativeText.List(Parameters.Select(parameter => parameter.Declaration))})";

    /// <summary>Its overload for C++, if that does not follow from its parameters.</summary>
    public string[]? InCpp { get; init; }

    /// <summary>Whether it writes its results, and returns 0 or −1.</summary>
    public bool ReturnsStatus => Parameters[^1].Access == CAccess.Written;
}
