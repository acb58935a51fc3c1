using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>
/// ⟨bra|O|ket⟩ for several operators O from one matrix. Its rows are the tensors O†·t, for each operator and each tensor t of the
/// bra. A relabelling that permutes the operators keeps this matrix, though it keeps none of them alone. So the group is larger
/// than that of any one form, and the ket is transformed once and not once for each operator. What is left of an operator is the
/// dot product of the bra with its rows of matrix × ket. That pays for a long ket, and where a form could not be halved.
/// </summary>
internal sealed class OperatorStack
{
    private readonly BlockMatrix _matrix;

    public OperatorStack(Planner planner, OperatorForms sides, IColorOperator[] operators)
    {
        // The rows are only ever multiplied out, so their coefficients need no inputs of their own.
        var tensors = new Rows(sides.Bra, operators, planner.Process);
        BasisContext context = planner.Bases.Context;
        Source[] slots = Arrays.Of(tensors.Count, slot => new Source(Space.Work, slot));
        var rows = new Operand(tensors, new LinearMap(slots, SparseMap.Identity(slots.Length), context.Cancellation), context);
        _matrix = planner.AtNc(planner.Diagonalizer.Reduce(rows, null, sides.Ket));
    }

    /// <summary>Adds each operator's real part to its output, and if wanted its imaginary part to the next.</summary>
    public void AddTo(PlanBuilder plan, FormVectors vectors, int[] outputs, bool complex)
    {
        int[] bra = plan.Keep(Array.ConvertAll(vectors.Bra, source => new[] { source }));
        Source[][] sums = plan.AddProduct(_matrix, vectors.Ket);
        Source[] product = sums.All(sum => sum.Length == 1)
            ? Array.ConvertAll(sums, sum => sum[0])
            : Array.ConvertAll(plan.Keep(sums), slot => new Source(Space.Work, slot));
        for (int k = 0; k < outputs.Length; k++)
        {
            int first = k * bra.Length;
            foreach (IGrouping<Real, int> like in Enumerable.Range(0, bra.Length).GroupBy(t => product[first + t].Weight))
            {
                BlockVector[] terms = [.. like.Select(t => new BlockVector([product[first + t].Slot], [bra[t]]))];
                plan.Add(new Contract(RealMatrix.Square(1, like.Key), terms, outputs[k], complex)
                {
                    Stage = new("Dot", "The dot product of the bra with each operator's rows"),
                });
            }
        }
    }

    /// <summary>The bra's tensors under the first operator, then under the second, and so on.</summary>
    /// <remarks>An operator that is not its own adjoint must be minus that, as a commutator is.</remarks>
    private sealed class Rows(Operand bra, IColorOperator[] operators, Process process) : ITensorList
    {
        private readonly int _size = bra.Tensors.Count;

        public int Count => operators.Length * _size;

        public OrderingRows? OwnRows => null;

        public TraceSum this[int index] => operators[index / _size].Adjoint.Apply(bra.Tensors[index % _size], process);

        public SignedSlot? Image(int index, Relabeling relabeling)
        {
            IColorOperator image = operators[index / _size].Relabel(relabeling);
            int same = Array.IndexOf(operators, image), opposite = Array.IndexOf(operators, image.Adjoint);
            if (Math.Max(same, opposite) < 0 || bra.Action.Of(relabeling)?[index % _size] is not { } tensor)
                return null;
            return same >= 0 ? new(same * _size + tensor.Slot, tensor.Sign) : new(opposite * _size + tensor.Slot, -tensor.Sign);
        }
    }
}
