using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.C;

/// <summary>A function that users call. It is printed twice: declared at the top of the file, and defined further down.</summary>
internal sealed record CFunction(
    string Summary, string Returns, string Name, IEnumerable<string> Parameters, params string[] Body)
{
    public string Signature => $"{Returns} {Name}({NativeText.List(Parameters)})";
}
