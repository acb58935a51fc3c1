using System.Security;
using ColorGen.Core.Channels;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.CSharp;

/// <summary>The class that the generator would write, followed by the part of the runtime that it calls.</summary>
internal sealed class CSharpLanguage(string name, string? space) : ILanguage
{
    private const string Keywords = """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum
        event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long
        namespace new null object operator out override params private protected public readonly ref return sbyte sealed short
        sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
        void volatile while ColorGen
        """;

    // A class of one of these names would hide what the runtime's source means by it.
    private const string Hiding = " System dynamic extension file nint notnull nuint record required scoped unmanaged var";

    private readonly string _name = Identifier.Require("--name", name, Keywords + Hiding, StringComparer.Ordinal);

    private readonly string[] _space =
        [.. (space?.Split('.') ?? []).Select(part => Identifier.Require("--namespace", part, Keywords, StringComparer.Ordinal))];

    public string Print(SumProgram program) => Print($"{program.Process}", target => CSharpPrinter.Print(program, target));

    public string Print(FamilyProgram program) => Print(program.Family.Line, target => CSharpPrinter.Print(program, target));

    private string Print(string process, Func<CSharpTarget, CSharpFile> print)
    {
        string declaration = $"/// <summary>Colour sums for {SecurityElement.Escape(process)}.</summary>\n"
            + $"{(space is null ? "" : "    ")}public static partial class {_name}";
        CSharpFile file = print(new CSharpTarget(space, new([declaration])));
        if (file.ClashesWith(new(_name)))
            throw Identifier.Refuse("--name", _name, "is the name of one of the class's members");

        // Each file has a namespace of its own for its copy, so that it can stand beside others and beside the package.
        return RuntimeSource.AppendTo(file.Text, $"ColorGen.{string.Join('_', [.. _space, _name])}Runtime");
    }
}
