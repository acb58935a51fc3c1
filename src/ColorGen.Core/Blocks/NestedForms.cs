using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>The plans of a <see cref="NestedMatrix"/>: the transform of each vector, then each block on band after band.</summary>
/// <remarks>
/// The blocks of twelve partons have millions of entries. So all sums of a positive matrix use its roots, and share constants.
/// </remarks>
internal sealed class NestedForms(NestedMatrix matrix)
{
    private readonly NestedNotes _notes = new(matrix);

    /// <summary>x†·C·x = |R x|².</summary>
    public Plan Squared(Patch[] roots) => Plan.Of(1, plan =>
    {
        ForEachBlock(plan, [Transformed(plan, Space.Input0)], roots, (bands, own) => own.Select(root =>
            new Squares(root.Entries, bands[0].Vectors(root), Output: 0) { Stage = _notes.Root(root) }));
        plan.Note(_notes.OfRoots(roots, "|R x|^2 is added up", folds: true));
    });

    /// <summary>x†·C·y = (R x)†·(R y), as a real and an imaginary part.</summary>
    public Plan Interference(Patch[] roots) => Plan.Of(2, plan =>
    {
        int[] origins = [Transformed(plan, Space.Input0), Transformed(plan, Space.Input1)];
        ForEachBlock(plan, origins, roots, (bands, own) => own.SelectMany(root => (Operation[])
        [
            Product(bands[0], root),
            Product(bands[1], root),
            Contract.Of(bands[0].Products(root), bands[1].Products(root), output: 0),
        ]));
        plan.Note(_notes.OfRoots(roots, "conj(R x) R y is added up", folds: false));
    });

    /// <summary>C·y = Rᵀ·R·y.</summary>
    public Plan Product(Patch[] roots) => Plan.Of(matrix.Basis.Count, plan =>
    {
        int origin = Transformed(plan, Space.Input0);
        for (int block = 0; block < matrix.Diagrams.Count; block++)
        {
            YoungDiagram diagram = matrix.Diagrams[block];
            Patch[] own = Array.FindAll(roots, root => root.Block == block);
            plan.Section(() => plan.Add(Applied(new Band(plan, diagram, matrix.Mirror), own, origin)));
        }
        plan.Add(matrix.Transform.Of(Space.Output, origin));
        plan.Note(_notes.OfRoots(roots, "both factors are applied in turn", folds: false));
    });

    /// <summary>x†·C·x for each of some symmetric matrices, given by their halves.</summary>
    public Plan Folded(Patch[][] matrices) => Plan.Of(matrices.Length, plan =>
    {
        var outputs = new Dictionary<Patch, int>();
        for (int output = 0; output < matrices.Length; output++)
        {
            Patch[] triangles = [.. matrices[output].Select(half => half.Folded().Trimmed()).Where(half => half.Rows.Length > 0)];
            Array.ForEach(triangles, triangle => outputs.Add(triangle, output));
            plan.Note(_notes.OfTriangles(triangles));
        }
        ForEachBlock(plan, [Transformed(plan, Space.Input0)], outputs.Keys, (bands, own) => own.Select(triangle =>
            new Contract(triangle.Entries, bands[0].VectorsWithBras(triangle), outputs[triangle], Complex: false)
            {
                Stage = _notes.Block(triangle),
            }));
    });

    /// <summary>A factor times |x|², which needs no transform.</summary>
    public Plan Norm(Real factor) => Plan.Of(1, plan =>
    {
        int length = (int)Permutations.Count(Math.Min(matrix.Basis.Orders!.Count, Costs.LowestLevel)), first = plan.Reserve(length);
        var runs = new RowPart(Space.Input0, 0, Arrays.Of(matrix.Basis.Count / length, run => run * length), 1, length, first);
        Squares squares = Squares.Of(Arrays.Range(first, length), output: 0);
        plan.Add(new RowBands([runs], Band: 1, Pitch: length, [squares]) { Stage = squares.Stage });
        plan.ScaleOutput(factor);
    });

    /// <summary>Transforms an input in new work slots, and returns the first.</summary>
    private int Transformed(PlanBuilder plan, Space input)
    {
        int origin = plan.Reserve(matrix.Transform.Size);
        plan.Add(matrix.Transform.Of(input, origin));
        return origin;
    }

    /// <param name="plan">Where to write.</param>
    /// <param name="origins">Where each vector has been transformed.</param>
    /// <param name="patches">The patches of all blocks.</param>
    /// <param name="body">What to do with the patches of one block, given a rotated band of each vector.</param>
    private void ForEachBlock(
        PlanBuilder plan, int[] origins, IEnumerable<Patch> patches, Func<Band[], IEnumerable<Patch>, IEnumerable<Operation>> body)
    {
        foreach (IGrouping<YoungDiagram, Patch> own in patches.GroupBy(patch => matrix.Diagrams[patch.Block]))
        {
            plan.Section(() =>
            {
                Band[] bands = Array.ConvertAll(origins, _ => new Band(plan, own.Key, matrix.Mirror));
                plan.Add(Sweep(bands, origins, [.. bands.SelectMany(band => band.Rotations()), .. body(bands, own)]));
            });
        }
    }

    private RowBands Applied(Band band, Patch[] roots, int origin)
    {
        List<Operation> body = [.. band.Rotations()];
        foreach (Patch root in roots)
        {
            BlockVector[] back = [.. band.VectorsWithProducts(root).Select(vector => new BlockVector(vector.Rows, vector.Columns))];
            body.Add(Product(band, root));
            body.Add(new Store(root.Entries.Transposed(), back) { Stage = Stage.Block("R^T times those products") });
        }
        body.Add(Gather.Zeros(band.Without(roots.SelectMany(root => root.Columns))));
        body.AddRange(band.Rotations().Reversed().Select(mix => mix.Transposed()));
        return Sweep([band], [origin], body) with { WritesBack = true };
    }

    private Store Product(Band band, Patch root) =>
        new(root.Entries, band.VectorsWithProducts(root)) { Stage = _notes.RootProduct(root) };

    private RowBands Sweep(Band[] bands, int[] origins, IReadOnlyList<Operation> body)
    {
        YoungDiagram diagram = bands[0].Diagram;
        RowPart[] parts = [.. bands.SelectMany((band, k) => matrix.Transform.RowsOf(diagram, origins[k], band.First))];
        return new RowBands(parts, bands[0].Rows, bands[0].Pitch, body) { Stage = NestedNotes.Bands(diagram, bands[0].Rows) };
    }
}
