using ColorGen.Core.Printing;

namespace ColorGen.Tool.Emitting.CSharp;

/// <summary>
/// Copies the runtime's source into an emitted file, so that the file needs no package. The tool embeds every source file of the
/// runtime, and copies each that the two tables here do not rule out.
/// </summary>
internal static class RuntimeSource
{
    private const string Root = "ColorGen";

    private static readonly string[] s_implicitUsings =
        ["using System;", "using System.Collections.Generic;", "using System.Linq;"];

    /// <summary>How the names start of the files that no emitted class calls: the attributes, and the checks for users.</summary>
    private static readonly string[] s_unused =
    [
        "ColorSumAttribute", "ColorSumsAttribute", "GluonTree", "LoopRelations", "Pole", "RelationViolation",
        "TreeRelations.Checks",
    ];

    /// <summary>How the names start of the files that are copied only if the emitted class names one of some types.</summary>
    private static readonly (string Start, string[] Types)[] s_optional =
        [("Charges", ["Charges"]), ("FlowTable", ["FlowTable", "ChannelTable"]), ("Channel", ["ChannelTable"])];

    /// <summary>The code and its runtime, both moved from the namespace ColorGen to another.</summary>
    public static string AppendTo(string code, string space)
    {
        var writer = new SourceWriter();
        writer.Lines("#nullable enable", "#pragma warning disable CS1591 // The copy of the runtime has no doc comments.");
        foreach (string file in Resource.Names.Where(file => IsNeeded(file, code)))
            Write(writer, Resource.Read(file).Split('\n'), space);
        return code.Replace($"global::{Root}.", $"global::{space}.").Replace($"namespace {Root}.", $"namespace {space}.")
            + "\n" + writer;
    }

    private static bool IsNeeded(string file, string code)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        return Path.GetExtension(file) == ".cs"
            && !s_unused.Any(start => name.StartsWith(start, StringComparison.Ordinal))
            && s_optional.Where(part => name.StartsWith(part.Start, StringComparison.Ordinal))
                .All(part => part.Types.Any(type => code.Contains(type, StringComparison.Ordinal)));
    }

    // Each file gets a block of its own, so that its using directives reach no other.
    private static void Write(SourceWriter writer, string[] lines, string space)
    {
        int heading = Array.FindIndex(lines, line => line.StartsWith("namespace ", StringComparison.Ordinal));
        string inner = lines[heading][$"namespace {Root}".Length..^1];
        IEnumerable<string> usings = lines[..heading].Where(line => line.StartsWith("using ", StringComparison.Ordinal));
        IEnumerable<string> body = lines[(heading + 1)..].Where(line => !IsDocumentation(line.TrimStart()));
        writer.Gap();
        writer.Braced($"namespace {space}{inner}", () =>
        {
            writer.Lines(s_implicitUsings.Union(usings).Select(line => line.Replace($" {Root}.", $" global::{space}.")));
            writer.Lines(inner == ".Kernels" ? body.Select(Internal) : body);
        });
    }

    private static bool IsDocumentation(string line) =>
        line.StartsWith("///", StringComparison.Ordinal) || line.StartsWith("[EditorBrowsable", StringComparison.Ordinal);

    /// <summary>The kernels' types are public only for other assemblies, so a copy of one is internal.</summary>
    private static string Internal(string line) =>
        line.StartsWith("public ", StringComparison.Ordinal) ? "internal" + line["public".Length..] : line;
}
