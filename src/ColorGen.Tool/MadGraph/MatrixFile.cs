using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>A file whose colour loops are proved equal to ColorGen's sums. Nothing can fail once it is made.</summary>
internal sealed class MatrixFile
{
    // Below this, a call costs as much as MadGraph's loop.
    private const int FewestJamps = 3;

    private readonly ColorLoop[] _loops;
    private readonly ListedBasis _basis;
    private readonly ColorModule _module;

    public MatrixFile(SourceFile source, ColorLibrary library)
    {
        // A process with one JAMP may have no matrix to speak of, so this comes before any proof.
        int size = source.Code.Statements.Select(statement => ColorData.StatedSize(statement.Text)).DefaultIfEmpty().Max();
        if (size is > 0 and < FewestJamps)
            throw new NothingToGainException($"nothing to gain with {size} JAMP{(size == 1 ? "" : "s")}");

        (Routine, _loops) = ColorLoop.Find(source);
        Data = new ColorData(Routine, _loops);
        if (Data.Rows != Data.Columns)
            throw new UnprovenException("its colour matrix is not square");
        _basis = library.Basis(ColorData.Structures(source.Code), Data.Rows);
        _module = library.Module(_basis, _loops.All(loop => loop is { IsSquare: true, MixesOrders: false })
            ? [ColorModule.Born]
            : [ColorModule.Born, ColorModule.Interference]);
        library.Matrix(_basis).RequireEqual(Data, _basis.Slots);
        foreach (ColorLoop loop in _loops)
            SplitOrders.RequireAlike(Routine, loop, Data);
    }

    /// <summary>The routine with the colour loops.</summary>
    public Routine Routine { get; }

    public ColorData Data { get; }

    /// <summary>Puts calls in the place of the loops, and hands the file in.</summary>
    /// <param name="keepsMatrix">Whether code from another file may read CF.</param>
    public void Rewrite(bool keepsMatrix = false)
    {
        var declarations = new SortedSet<string>(StringComparer.Ordinal);
        foreach (ColorLoop loop in _loops)
        {
            // The helicity recycler takes any CALL for that of a wave function, so these are functions.
            (string function, string arguments) = loop switch
            {
                { IsSquare: false } => (SumFunctions.Interference(_module, _basis), $"{loop.Bra.Section},{loop.Ket.Section}"),
                { MixesOrders: true } => (SumFunctions.Pair(_module, _basis), $"{loop.Ket.Name},M,N"),
                _ => (SumFunctions.Born(_module, _basis), loop.Orders == 1 ? loop.Ket.Name : loop.Ket.Section),
            };
            function = function.ToUpperInvariant();
            declarations.Add($"{(loop.IsSquare ? Routine.Real : Routine.Complex)} {function}");
            loop.CallInstead($"{function}({arguments}){(Data.IsWhole ? $"*{loop.Prefix}DENOM" : "")}");
        }
        Routine.Declare(declarations);
        if (!keepsMatrix && !Data.HasOtherReaders)
            Data.Remove();
        Routine.Source.Commit();
    }
}
