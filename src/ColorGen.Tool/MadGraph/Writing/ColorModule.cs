using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Fortran;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>
/// The source file of some sums of one request: its module, and the external procedures that MadGraph's code calls. Those
/// fixed-form callers then need neither USE nor a module path.
/// </summary>
internal sealed class ColorModule
{
    public const string Born = "Born", Interference = "Interference", Correlate = "Correlate";

    private readonly SumProgram _program;
    private readonly SortedDictionary<string, string> _procedures = new(StringComparer.Ordinal);

    public ColorModule(SumRequest request, string[] sums, CancellationToken cancellation)
    {
        bool correlates = sums.Contains(Correlate);
        CallForms called = correlates ? CallForms.Point | CallForms.Helicities : CallForms.Point;
        var target = new Target { HasWidePoints = false, CallForms = called };
        _program = SumCompiler.Compile(request with { Correlators = correlates, Only = new(sums) }, target, cancellation);
        IEnumerable<string> structures = request.TreeStructures ?? Enumerable.Empty<string>();
        Name = Names.For("sum", $"{string.Join(',', sums)} of {request.Process}: {string.Join(';', structures)}");
    }

    public string Name { get; }

    /// <summary>The number of its slots, which may be more than MadGraph has JAMPs.</summary>
    public int Size => _program.Bases[0].Basis.Count;

    public bool IsCalled => _procedures.Count > 0;

    /// <summary>Adds an external procedure unless it is there already, and gives its name.</summary>
    /// <param name="kind">A word for its name.</param>
    /// <param name="contents">All that tells it from the module's others of its kind.</param>
    /// <param name="print">Writes it under a name.</param>
    public string Add(string kind, string contents, Action<FortranWriter, string> print)
    {
        string name = Names.For(kind, $"{Name}: {contents}");
        if (!_procedures.ContainsKey(name))
        {
            var writer = new FortranWriter();
            print(writer, name);
            _procedures[name] = writer.ToString();
        }
        return name;
    }

    public string Print() => string.Join('\n', [FortranPrinter.Print(_program, Name), .. _procedures.Values]);
}
