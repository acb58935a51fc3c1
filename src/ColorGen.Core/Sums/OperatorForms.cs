using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Sums;

/// <summary>⟨bra|operator|ket⟩ for one operator: a like operator's matrix, applied to the relabelled amplitudes.</summary>
/// <param name="Form">The form of the first operator that a symmetry turns into this one.</param>
/// <param name="BraImages">What that symmetry turns each tensor of the bra into.</param>
/// <param name="KetImages">The same for the ket.</param>
internal sealed record OperatorForm(SharedForm Form, SignedSlot[] BraImages, SignedSlot[] KetImages)
{
    /// <summary>Sets an output that is still zero. Between two different vectors, the imaginary part goes to the next.</summary>
    public void AddTo(PlanBuilder plan, FormVectors vectors, int output) =>
        plan.Section(() => Form.AddTo(plan, Relabeled(vectors), output));

    private FormVectors Relabeled(FormVectors vectors) => vectors.AreOne
        ? FormVectors.One(Relabeled(vectors.Bra, BraImages))
        : FormVectors.Two(Relabeled(vectors.Bra, BraImages), Relabeled(vectors.Ket, KetImages));

    private static Source[] Relabeled(Source[] vector, SignedSlot[] images) =>
        Array.ConvertAll(images, image => vector[image.Slot].Times(image.Sign));
}

/// <summary>
/// Colour operators between two amplitudes. If a relabelling g permutes the tensors of both, then ⟨x|g O g⁻¹|y⟩ is the form of O
/// on the relabelled x and y. So one matrix, with its tables and its code, serves all operators of an orbit.
/// </summary>
/// <param name="planner">Reduces the matrices.</param>
/// <param name="bra">The way of writing the bra that all forms share.</param>
/// <param name="ket">The same for the ket.</param>
internal sealed class OperatorForms(Planner planner, Operand bra, Operand ket)
{
    public Operand Bra => bra;

    public Operand Ket => ket;

    private Relabeling[] Generators => field ??= [.. new Symmetries(planner.Process, Keeps).Generators];

    /// <summary>The partons, sorted by the length of their orbits under the symmetries, shortest first.</summary>
    public int[] PartonsByLikeness
    {
        get
        {
            var sets = new DisjointSets(planner.Process.Partons.Count);
            foreach (Relabeling swap in Generators.Where(generator => !generator.Conjugates))
            {
                for (int parton = 0; parton < swap.Images.Length; parton++)
                    sets.Join(parton, swap.Images[parton]);
            }
            return [.. sets.Sets().OrderBy(set => set.Length).SelectMany(set => set)];
        }
    }

    public static OperatorForms OfTree(Planner planner) => new(planner, planner.TreeOperand, planner.TreeOperand);

    public static OperatorForms OfTreeAndLoop(Planner planner) =>
        new(planner, planner.TreeLoop.Bra.Operand, Shortest(planner, planner.TreeLoop.Ket.Operand));

    public static OperatorForms OfLoop(Planner planner)
    {
        Operand loop = Shortest(planner, planner.LoopSquared.Ket.Operand);
        return new(planner, loop, loop);
    }

    /// <summary>The form without an operator.</summary>
    public SharedForm Plain() => new(planner.AtNc(planner.Diagonalizer.Reduce(Bra, null, Ket)), isPositive: Bra == Ket, calls: 1);

    /// <summary>Reads the bra from the first input, and the ket from another or from the same.</summary>
    public FormVectors Read(PlanBuilder plan, int ketInput)
    {
        Source[] x = Bra.Read(plan, 0);
        return ketInput == 0 ? FormVectors.One(x) : FormVectors.Two(x, Ket.Read(plan, ketInput));
    }

    /// <summary>The form of each of some operators.</summary>
    public OperatorForm[] Of<TOperator>(IReadOnlyList<TOperator> operators)
        where TOperator : IColorOperator
    {
        var wanted = new HashSet<IColorOperator>(operators.Cast<IColorOperator>());
        var forms = new Dictionary<IColorOperator, OperatorForm>();
        foreach (IColorOperator first in operators)
        {
            if (forms.ContainsKey(first))
                continue;
            List<Image> orbit = Orbit(first).FindAll(image => wanted.Contains(image.Operator));
            var form = new SharedForm(planner.AtNc(planner.Diagonalizer.Reduce(Bra, first, Ket)), isPositive: false, orbit.Count);
            foreach (Image image in orbit)
                forms.Add(image.Operator, new OperatorForm(form, image.Bra, image.Ket));
        }
        return [.. operators.Select(@operator => forms[@operator])];
    }

    /// <summary>
    /// With quarks, a loop has fewer products of traces than primitives. A change of basis that does not pay for one form is
    /// shared here by many.
    /// </summary>
    private static Operand Shortest(Planner planner, Operand loop)
    {
        Basis traces = planner.Bases.Trace(1);
        return traces.Count < loop.Tensors.Count && planner.Loop.MapOf(traces) is { } map
            ? new Operand(new BasisTensors(traces), map, planner.Bases.Context)
            : loop;
    }

    private bool Keeps(Relabeling relabeling) => Bra.Action.Of(relabeling) is not null && Ket.Action.Of(relabeling) is not null;

    /// <summary>The operators that symmetries turn one into. The list grows until it holds them all.</summary>
    private List<Image> Orbit(IColorOperator first)
    {
        List<Image> orbit = [new(first, Identity(Bra), Identity(Ket))];
        HashSet<IColorOperator> known = [first];
        for (int k = 0; k < orbit.Count; k++)
        {
            foreach (Relabeling symmetry in Generators)
            {
                IColorOperator image = orbit[k].Operator.Relabel(symmetry);
                if (known.Add(image))
                    orbit.Add(new(image, Bra.Action.Apply(symmetry, orbit[k].Bra), Ket.Action.Apply(symmetry, orbit[k].Ket)));
            }
        }
        return orbit;
    }

    private static SignedSlot[] Identity(Operand side) => Arrays.Of(side.Tensors.Count, tensor => new SignedSlot(tensor, 1));

    /// <summary>What one symmetry makes of an operator, and of the tensors on its two sides.</summary>
    private sealed record Image(IColorOperator Operator, SignedSlot[] Bra, SignedSlot[] Ket);
}
