using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>The plans of a <see cref="NestedMatrix"/>: each vector's transform, then each block on band after band.</summary>
/// <remarks>
/// The blocks of twelve partons have millions of entries. So all sums of a positive matrix use its roots, and share constants.
/// </remarks>
internal sealed class NestedForms(NestedMatrix matrix)
{
    private readonly NestedNotes _notes = new(matrix);

    /// <summary>x†·C·x = |R x|².</summary>
    public Plan Squared(Patch[] roots) => Squared(roots, PlacedTransform.Write) with
    {
        Quartets = matrix.Transform.HasThreeLevels ? Squared(roots, PlacedTransform.WriteInQuartets) : null,
    };

    /// <summary>x†·C·y = (R x)†·(R y), as a real and an imaginary part.</summary>
    public Plan Interference(Patch[] roots) => Plan.Of(2, plan =>
    {
        PlacedTransform[] vectors = [Transformed(plan, Space.Input0), Transformed(plan, Space.Input1)];
        ForEachBlock(plan, vectors, roots, (bands, own) => own.SelectMany(root => (Operation[])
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
        PlacedTransform vector = Transformed(plan, Space.Input0);
        for (int block = 0; block < matrix.Diagrams.Count; block++)
        {
            YoungDiagram diagram = matrix.Diagrams[block];
            Patch[] own = Array.FindAll(roots, root => root.Block == block);
            plan.Section(() => plan.Add(Applied(new Band(plan, vector, diagram, matrix.Mirror), own)));
        }
        plan.Add(matrix.Transform.Of(Space.Output, vector.Origin));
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
        int[] run = Arrays.Range(0, (int)Permutations.Count(Math.Min(matrix.Transform.Degree, Costs.LowestLevel)));
        int first = plan.Reserve(run.Length);
        RunCopy[][] copies = Arrays.Of<RunCopy[]>(matrix.Basis.Count / run.Length, k => [new([new(k * run.Length, run)], first)]);
        Squares squares = Squares.Of(Arrays.Range(first, run.Length), output: 0);
        plan.Add(new Strips(Space.Input0, copies, [squares]) { Stage = squares.Stage });
        plan.ScaleOutput(factor);
    });

    private Plan Squared(Patch[] roots, Func<PlanBuilder, CosetTransform, Space, PlacedTransform> transform) => Plan.Of(1, plan =>
    {
        ForEachBlock(plan, [transform(plan, matrix.Transform, Space.Input0)], roots, (bands, own) => own.Select(root =>
            new Squares(root.Entries, bands[0].Vectors(root), Output: 0) { Stage = _notes.Root(root) }));
        plan.Note(_notes.OfRoots(roots, "|R x|^2 is added up", folds: true));
    });

    private PlacedTransform Transformed(PlanBuilder plan, Space input) => PlacedTransform.Write(plan, matrix.Transform, input);

    /// <param name="plan">Where to write.</param>
    /// <param name="vectors">Each vector, transformed.</param>
    /// <param name="patches">The patches of all blocks.</param>
    /// <param name="body">What to do with the patches of one block, given a rotated band of each vector.</param>
    private void ForEachBlock(
        PlanBuilder plan,
        PlacedTransform[] vectors,
        IEnumerable<Patch> patches,
        Func<Band[], IEnumerable<Patch>, IEnumerable<Operation>> body)
    {
        foreach (IGrouping<YoungDiagram, Patch> own in patches.GroupBy(patch => matrix.Diagrams[patch.Block]))
        {
            plan.Section(() =>
            {
                Band[] bands = Array.ConvertAll(vectors, vector => new Band(plan, vector, own.Key, matrix.Mirror));
                plan.Add(Sweep(bands, [.. bands.SelectMany(band => band.Rotations()), .. body(bands, own)]));
            });
        }
    }

    private Strips Applied(Band band, Patch[] roots)
    {
        List<Operation> body = [.. band.Rotations()];
        foreach (Patch root in roots)
        {
            BlockVector[] back = [.. band.VectorsWithProducts(root).Select(row => new BlockVector(row.Rows, row.Columns))];
            body.Add(Product(band, root));
            body.Add(new Store(root.Entries.Transposed(), back) { Stage = Stage.Block("R^T times those products") });
        }
        body.Add(Gather.Zeros(band.Without(roots.SelectMany(root => root.Columns))));
        body.AddRange(band.Rotations().Reversed().Select(mix => mix.Transposed()));
        return Sweep([band], body) with { WritesBack = true };
    }

    private Store Product(Band band, Patch root) =>
        new(root.Entries, band.VectorsWithProducts(root)) { Stage = _notes.RootProduct(root) };

    private static Strips Sweep(Band[] bands, IReadOnlyList<Operation> body)
    {
        (YoungDiagram diagram, int height) = (bands[0].Diagram, bands[0].Height);
        RunCopy[][] copies = [.. Arrays.Range(0, diagram.Dimension).InRunsOf(height)
            .Select(rows => bands.SelectMany(band => band.Copies(rows[0])).ToArray())];
        return new Strips(Space.Work, copies, body) { Stage = NestedNotes.Bands(diagram, height) };
    }
}
