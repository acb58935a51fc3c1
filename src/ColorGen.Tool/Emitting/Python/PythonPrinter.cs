using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.C;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;
using static ColorGen.Tool.Emitting.Python.PythonFunction;

namespace ColorGen.Tool.Emitting.Python;

/// <summary>
/// Prints a program as one Python module. It does no arithmetic of its own: it holds the emitted C as a string, compiles that
/// on first use, and wraps each of its functions for arrays.
/// </summary>
internal sealed class PythonPrinter
{
    private const string Usage = """
        An input is anything that NumPy makes an array of, with its slots on the last axis. The other axes count points, and
        broadcast between all arguments. Slots and flows are counted from 0, and legs from 1.

        The first call compiles a kernel with the C compiler that CC names, or with cc, and keeps it in ~/.cache/colorgen or in
        COLORGEN_CACHE. Kernels run without the GIL, and all functions are thread-safe.
        """;

    // All that the functions and the runtime's files use.
    private const string Imports = """
        from __future__ import annotations

        import contextlib
        import ctypes
        import hashlib
        import itertools
        import math
        import numbers
        import operator
        import os
        import platform
        import re
        import shlex
        import shutil
        import stat
        import subprocess
        import sys
        import tempfile
        import threading
        import unicodedata
        from collections.abc import Callable, Iterable, Iterator, Sequence
        from pathlib import Path
        from typing import Any, NamedTuple, TypeVar, cast, overload

        import numpy as np
        from numpy.typing import ArrayLike, NDArray
        """;

    private static readonly string[] s_runtime = ["arrays.py", "spellings.py", "bases.py", "cache.py", "loader.py"];

    private readonly SourceWriter _writer = new();
    private readonly SumProgram _program;
    private readonly string _name;
    private readonly Facts _facts;
    private readonly PythonFunction[] _functions;

    private PythonPrinter(SumProgram program, string name)
    {
        (_program, _name, _facts) = (program, name, new Facts(program));
        _functions = [.. program.Sums.Select(entry => Wrapped(entry.Sum, entry.Kernel)), .. LookUps()];
    }

    public static string Print(SumProgram program, string name)
    {
        var printer = new PythonPrinter(program, name);
        (string kernels, string functions) = CPrinter.PrintBare(program, name);
        printer.Introduce();
        printer.PrintSizesAndLists();
        foreach (PythonFunction function in printer._functions)
            function.PrintPython(printer._writer);
        printer._writer.Lines("", "", "# The arithmetic, in C. The rest of the source is at the end.");
        printer._writer.Line($"_ARITHMETIC = r\"\"\"\n{kernels}\"\"\"");
        printer.PrintRuntime(functions);
        printer.PrintBases();
        return printer._writer.ToString();
    }

    private PythonFunction Wrapped(Sum sum, Kernel kernel)
    {
        CFunction[] forms = [.. new CSum(_program, _name, sum, kernel).Functions()];
        string formula = sum.Signature.Formula + "." + (sum.Signature.Formula.Contains('>') ? " " + Signature.Notation : "");
        return new(Snake(sum.UniqueName), forms[0], sum.Summary, formula)
        {
            Batch = forms.FirstOrDefault(form => form.Name == forms[0].Name + "_batch"),
            HasTotal = sum.Forms.HasFlag(Forms.Batch),
            Defaults = sum.HasShortForm ? new() { ["nf"] = "0.0" } : [],
        };
    }

    private IEnumerable<PythonFunction> LookUps()
    {
        var lookUps = new CLookUps(_name);
        if (_facts.Trees is { } trees)
        {
            const string Legs = "legs must hold every coloured leg once";
            const string Summary = "The tree of any ordering of the coloured legs. It is zero if quark lines cross.";
            yield return new("tree_of_ordering", lookUps.TreeOfOrdering(trees), Summary)
            {
                Refusal = Legs + (trees.PairingCount > 1 ? ". If several pairings of the quarks fit, use tree_of_pairing." : "."),
            };
            if (trees.Lines > 1)
            {
                yield return new("tree_of_pairing", lookUps.TreeOfPairing(trees), Summary, "antiquarks is as a slot has it.")
                {
                    Refusal = Legs + ", and antiquarks must be those of a slot.",
                };
            }
        }
        if (_program.Flows is not { } flows)
            yield break;
        const string Pick = "Picks a flow by its weight, with a random number in [0, 1]. It is -1 if all weights are zero.";
        yield return new("pick_flow", lookUps.PickFlow(flows.Ends.Length), Pick)
        {
            Refusal = "Weights must be finite and not negative, and random must lie between 0 and 1.",
        };
        const string Tags = "A flow's Les Houches tags for each leg, from 501; 0 means none. incoming marks the incoming legs.";
        yield return new("flow_tags", lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length, _facts.ComputedFlows), Tags)
        {
            Defaults = { ["incoming"] = Tuple(_program.Process.Legs.Select(leg => $"{leg.Incoming}")) },
        };
    }

    private void Introduce()
    {
        _writer.Lines(Docstring([.. Header.Lines(_program), "", .. Usage.Split("\n\n").Select(text => text.Replace('\n', ' '))]));
        _writer.Gap();
        _writer.Lines(Imports.Split('\n'));
        IEnumerable<string> names =
        [
            "BuildError",
            "Slot",
            .. _facts.Numbers().Select(fact => fact.Name),
            .. _program.Lists.Select(list => Snake(list.Role.Name)),
            .. _program.Bases.Select(basis => Snake(basis.Name) + "_basis"),
            .. _functions.SelectMany(function => function.Names),
        ];
        Collection("__all__ = [", names.Order(StringComparer.Ordinal).Select(name => $"\"{name}\""), "]");
    }

    private void PrintSizesAndLists()
    {
        foreach (Fact fact in _facts.Numbers())
        {
            _writer.Gap();
            _writer.Lines($"{fact.Name}: int = {fact.Value}", Described(fact.Summary));
        }
        foreach ((ListRole role, IReadOnlyList<int> numbers) in _program.Lists)
        {
            IEnumerable<string> entries = numbers.Select(number => Numbers.Whole(number));
            string type = role.Fields is [] ? "int" : $"tuple[{List(role.Fields.Select(_ => "int"))}]";
            entries = role.Fields is [] ? entries : entries.Chunk(role.Width).Select(Tuple);
            Collection($"{Snake(role.Name)}: tuple[{type}, ...] = (", entries, ")");
            _writer.Line(Described(role.Summary));
        }
    }

    private void PrintRuntime(string functions)
    {
        _writer.Lines("", "", "# What follows is the same for every process, but for the kernel's source and the bases.");
        foreach (string file in s_runtime)
        {
            _writer.Lines("", "");
            _writer.Lines(Resource.Read(file).Split('\n').SkipWhile(IsImport));
        }
        _writer.Lines("", "", "_SOURCE = _ARITHMETIC + r\"\"\"", functions, Resource.Read("arrays.c"));
        foreach (PythonFunction function in _functions)
            function.PrintC(_writer);
        _writer.Lines("\"\"\"", "", $"_kernel = _Kernel(\"{_name}\", _SOURCE)");
    }

    private void PrintBases()
    {
        foreach (NamedBasis named in _program.Bases)
        {
            string basis = Snake(named.Name), kind = named.Basis.IsMinimal ? "minimal" : named.Basis.IsTrace ? "traces" : "own";
            BasisTables? own = _facts.Bases.FirstOrDefault(own => own.Name == basis);
            IEnumerable<string> widths = (own?.Tables ?? [])
                .Where(table => table.Summary is not null && table.Values.Count > 0)
                .Select(table => $"\"{table.Name[(basis.Length + 1)..]}\": {table.Columns ?? 1}");
            if (own is { HasOrdering: true })
                widths = widths.Prepend($"\"legs\": {own.Partons}");
            _writer.Lines("", $"{basis}_basis: _Basis = {(own?.Computed is null ? "_Basis" : "_SortedBasis")}(");
            _writer.Lines($"    _kernel.library, \"{_name}_{basis}\", {named.Basis.Count}, \"{kind}\", {{{List(widths)}}}", ")");
            _writer.Line(Described(named.Summary));
        }
    }

    private void Collection(string opening, IEnumerable<string> items, string closing)
    {
        _writer.Gap();
        _writer.Line(opening);
        _writer.Indented(() => _writer.Lines(Fill(items, ", ").Select(line => line + ",")));
        _writer.Line(closing);
    }

    private static bool IsImport(string line) =>
        line is "" || line.StartsWith("import ", StringComparison.Ordinal) || line.StartsWith("from ", StringComparison.Ordinal);

    private static string Described(string summary) => $"\"\"\"{summary}\"\"\"";
}
