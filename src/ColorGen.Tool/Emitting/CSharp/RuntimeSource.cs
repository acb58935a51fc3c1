using ColorGen.Core.Printing;

namespace ColorGen.Tool.Emitting.CSharp;

/// <summary>
/// Copies the part of the runtime that some code uses. A declaration is needed if the code, or a declaration that is needed,
/// mentions its name. Two things of one name can only make the copy larger, never incomplete.
/// </summary>
internal sealed class RuntimeSource
{
    private const string Root = "ColorGen";

    private static readonly string[] s_implicitUsings =
        ["using System;", "using System.Collections.Generic;", "using System.Linq;"];

    private readonly RuntimeFile[] _files = RuntimeIndex.Files();
    private readonly HashSet<string> _mentioned;

    private RuntimeSource(string code)
    {
        _mentioned = Words(code);
        for (int known = -1; known < _mentioned.Count;)
        {
            known = _mentioned.Count;
            foreach (RuntimeType type in _files.SelectMany(file => file.Types))
                _mentioned.UnionWith(Needed(type).SelectMany(declaration => declaration.Mentions));
        }
    }

    /// <summary>The code and its runtime, both moved from the namespace ColorGen to another.</summary>
    public static string AppendTo(string code, string space)
    {
        var runtime = new RuntimeSource(code);
        var writer = new SourceWriter();
        writer.Line("#nullable enable");
        foreach (RuntimeFile file in runtime._files)
            runtime.Write(writer, file, space);
        return code.Replace($"global::{Root}.", $"global::{space}.").Replace($"namespace {Root}.", $"namespace {space}.")
            + "\n" + writer;
    }

    private static HashSet<string> Words(string code)
    {
        var words = new HashSet<string>();
        HashSet<string>.AlternateLookup<ReadOnlySpan<char>> bySpan = words.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (ReadOnlySpan<char> line in code.AsSpan().EnumerateLines())
        {
            if (line.TrimStart().StartsWith("//"))
                continue;
            for (int start = 0, end = 0; end <= line.Length; end++)
            {
                if (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] == '_'))
                    continue;
                bySpan.Add(line[start..end]);
                start = end + 1;
            }
        }
        return words;
    }

    private bool IsNeeded(Declaration declaration) => declaration.Names.Length == 0 || _mentioned.Overlaps(declaration.Names);

    private Declaration[] Needed(RuntimeType type) =>
        IsNeeded(type.Opening) ? [type.Opening, .. type.Members.Where(IsNeeded)] : [];

    // Each file gets a block of its own, so that its using directives reach no other.
    private void Write(SourceWriter writer, RuntimeFile file, string space)
    {
        RuntimeType[] types = [.. file.Types.Where(type => IsNeeded(type.Opening))];
        if (types.Length == 0)
            return;
        writer.Gap();
        writer.Braced($"namespace {space}{file.Namespace[Root.Length..]}", () =>
        {
            writer.Lines(s_implicitUsings.Union(file.Usings).Select(line => line.Replace($" {Root}.", $" global::{space}.")));
            foreach (RuntimeType type in types)
            {
                string text = string.Concat(Needed(type).Select(declaration => declaration.Text)) + type.Closing;
                writer.Gap();
                writer.Lines(text.Replace("{\n\n", "{\n").Trim('\n').Split('\n'));
            }
        });
    }
}
