using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>Collects a procedure that users call. It checks the shape of every array before it does anything.</summary>
internal sealed class FortranProcedure(string name, string summary)
{
    private readonly List<string> _arguments = [], _dummies = [], _locals = [], _checks = [], _statements = [];
    private readonly List<(string Name, string[] Shape)> _quarkLoops = [];
    private bool _isFunction;

    public string Name => name;

    public static string Indented(string statement) => "  " + statement;

    public FortranProcedure Takes(string argument, string type, string intent = "in")
    {
        _arguments.Add(argument);
        _dummies.Add($"{type}, intent({intent}) :: {argument}");
        return this;
    }

    public FortranProcedure TakesProcedure(string argument, string abstractInterface)
    {
        _arguments.Add(argument);
        _dummies.Add($"procedure({abstractInterface}) :: {argument}");
        return this;
    }

    public FortranProcedure TakesArray(string argument, string type, string[] shape, string intent = "in", bool optional = false)
    {
        // One array of a batch gives the number of points, and needs no check of that.
        string[] wrong = [.. shape.Select((length, k) => (Found: $"size({argument}, {k + 1})", Needed: length))
            .Where(size => size.Found != size.Needed)
            .Select(size => $"{size.Found} /= {size.Needed}")];
        string[] check =
        [
            $"if ({string.Join(" .or. ", wrong)}) then",
            $"  call wrong_shape_('{name}: {argument}', shape({argument}), [{List(shape)}])",
            "end if",
        ];
        if (wrong.Length > 0)
            _checks.AddRange(optional ? [$"if (present({argument})) then", .. check.Select(Indented), "end if"] : check);
        return Takes(argument, $"{type}, dimension({List(shape.Select(_ => ":"))}){(optional ? ", optional" : "")}", intent);
    }

    /// <summary>Takes quark loops that may be left out if nf is 0. It then calls itself with zeros in their place.</summary>
    public FortranProcedure TakesQuarkLoop(string argument, string type, string[] shape)
    {
        if (_quarkLoops.Count == 0)
            Declares($"complex(real64), allocatable :: zeros({List(shape.Select(_ => ":"))})");
        _quarkLoops.Add((argument, shape));
        return TakesArray(argument, type, shape, optional: true);
    }

    /// <summary>Makes it a function, whose result is <c>total</c>.</summary>
    public FortranProcedure Returns(string type)
    {
        _isFunction = true;
        return Declares($"{type} :: total");
    }

    public FortranProcedure Declares(string declaration)
    {
        _locals.Add(declaration);
        return this;
    }

    public FortranProcedure Does(params IEnumerable<string> statements)
    {
        _statements.AddRange(statements);
        return this;
    }

    public FortranProcedure StartsWith(string statement)
    {
        _statements.Insert(0, statement);
        return this;
    }

    public void Print(FortranWriter writer)
    {
        string kind = _isFunction ? "function" : "subroutine";
        writer.Gap();
        writer.Comment(summary);
        writer.Block(
            $"recursive {kind} {name}({List(_arguments)}){(_isFunction ? " result(total)" : "")}",
            () => writer.Lines([.. _dummies, .. _locals, .. _checks, .. _quarkLoops.SelectMany(LeftOut), .. _statements]),
            $"end {kind}");
    }

    private string[] LeftOut((string Name, string[] Shape) loop) =>
    [
        $"if (.not. present({loop.Name})) then",
        $"  if (.not. abs(nf) <= 0) error stop '{name}: {loop.Name} may be left out only if nf is 0'",
        $"  allocate(zeros({List(loop.Shape)}), source=(0.0_real64, 0.0_real64))",
        $"  {(_isFunction ? "total =" : "call")} {name}({List(_arguments.Select(each => each == loop.Name ? "zeros" : each))})",
        "  return",
        "end if",
    ];
}
