using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>One or more arguments of a procedure, with the statement that declares them.</summary>
internal sealed record Dummy(string Name, string Declaration)
{
    public bool IsOptional => Declaration.Contains(", optional", StringComparison.Ordinal);
}

/// <summary>Collects a procedure that users call. It checks the shape of every array before it does anything.</summary>
internal sealed class FortranProcedure(string name, string summary)
{
    private readonly List<string> _locals = [], _checks = [], _statements = [];
    private readonly List<Dummy> _dummies = [];
    private readonly List<(string Name, string[] Shape)> _quarkLoops = [];

    public string Name => name;

    public string Summary => summary;

    public IReadOnlyList<Dummy> Dummies => _dummies;

    /// <summary>The type of a function's result; null for a subroutine.</summary>
    public string? Result { get; private set; }

    private IEnumerable<string> Arguments => _dummies.Select(dummy => dummy.Name);

    public static string Indented(string statement) => "  " + statement;

    public bool Calls(string procedure) => _statements.Exists(line => line.Contains(procedure + "(", StringComparison.Ordinal));

    public FortranProcedure Takes(Dummy dummy)
    {
        _dummies.Add(dummy);
        return this;
    }

    public FortranProcedure Takes(string argument, string type, string intent = "in") =>
        Takes(new(argument, $"{type}, intent({intent}) :: {argument}"));

    public FortranProcedure TakesProcedure(string argument, string abstractInterface) =>
        Takes(new(argument, $"procedure({abstractInterface}) :: {argument}"));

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
        Result = type;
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
        string kind = Result is null ? "subroutine" : "function";
        IEnumerable<string> declarations = _dummies.Select(dummy => dummy.Declaration);
        writer.Gap();
        writer.Comment(summary);
        writer.Block(
            $"recursive {kind} {name}({List(Arguments)}){(Result is null ? "" : " result(total)")}",
            () => writer.Lines([.. declarations, .. _locals, .. _checks, .. _quarkLoops.SelectMany(LeftOut), .. _statements]),
            $"end {kind}");
    }

    private string[] LeftOut((string Name, string[] Shape) loop) =>
    [
        $"if (.not. present({loop.Name})) then",
        $"  if (.not. abs(nf) <= 0) error stop '{name}: {loop.Name} may be left out only if nf is 0'",
        $"  allocate(zeros({List(loop.Shape)}), source=(0.0_real64, 0.0_real64))",
        $"  {(Result is null ? "call" : "total =")} {name}({List(Arguments.Select(each => each == loop.Name ? "zeros" : each))})",
        "  return",
        "end if",
    ];
}
