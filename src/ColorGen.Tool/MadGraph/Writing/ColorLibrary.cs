using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph.Folders;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The sums that the matrix elements of a folder share. Each is worked out once, and written if it is called.</summary>
internal sealed class ColorLibrary(CancellationToken cancellation)
{
    private readonly Dictionary<string, ListedBasis> _bases = [];
    private readonly Dictionary<SumRequest, ExactMatrix> _matrices = [];
    private readonly Dictionary<(SumRequest, string), ColorModule> _modules = [];
    private readonly Dictionary<string, JampRoutine> _routines = [];

    /// <summary>The basis for the structures that a file lists, which must be one for each JAMP.</summary>
    public ListedBasis Basis(IReadOnlyList<string> structures, int jamps)
    {
        if (structures.Count != jamps)
            throw new UnprovenException($"the comments list {structures.Count} colour structures for NCOLOR = {jamps}");
        string key = string.Join(';', structures);
        return _bases.GetValueOrDefault(key) ?? (_bases[key] = ListedBasis.Of(structures, cancellation));
    }

    /// <summary>The matrix that the modules of a basis sum with.</summary>
    public ExactMatrix Matrix(ListedBasis basis) => _matrices.GetValueOrDefault(basis.Request)
        ?? (_matrices[basis.Request] = new ExactMatrix(BasisSet.For(basis.Request, [], cancellation).Tree));

    /// <summary>The module that has just some sums of a basis.</summary>
    public ColorModule Module(ListedBasis basis, string[] sums)
    {
        (SumRequest, string) key = (basis.Request, string.Join(',', sums));
        return _modules.GetValueOrDefault(key) ?? (_modules[key] = new ColorModule(basis.Request, sums, cancellation));
    }

    /// <summary>Adds a routine, and gives its name.</summary>
    public string Add(JampRoutine routine)
    {
        _routines[routine.Name] = routine;
        return routine.Name;
    }

    public void WriteTo(Changes changes)
    {
        foreach (ColorModule module in _modules.Values.Where(module => module.IsCalled))
            changes.AddToLibrary($"{module.Name}.f90", module.Print());
        foreach (JampRoutine routine in _routines.Values)
            changes.AddToLibrary($"{routine.Name}.f90", routine.Print(cancellation));
    }
}
