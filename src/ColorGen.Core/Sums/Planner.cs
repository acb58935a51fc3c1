using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>What the sums of one request share while they are planned, and the lists that they go into.</summary>
internal sealed class Planner(SumRequest request, BasisSet bases)
{
    private readonly Dictionary<Dimension, int> _lengths = new() { [Dimension.Legs] = bases.Context.Process.Legs.Count };

    public SumRequest Request => request;
    public BasisSet Bases => bases;
    public Process Process => bases.Context.Process;
    public Rational Nc { get; } = request.Nc;
    public Diagonalizer Diagonalizer { get; } = new(bases.Context);
    public PairSelector Selector => field ??= new(Process, Nc);

    public Amplitude Tree { get; } = new(request.Nc, bases.Tree);

    /// <summary>The loop, plus nf times the quark loop.</summary>
    public Amplitude Loop { get; } = new(request.Nc, bases.Loop, bases.QuarkLoop);

    public Amplitude TwoLoop { get; } = new(request.Nc, bases.TwoLoop);

    /// <summary>The matrix of the tree with itself.</summary>
    public BlockMatrix Born => field ??= Matrix(Tree, Tree);

    /// <summary>That matrix where the tree has too many slots for <see cref="Born"/>; otherwise null.</summary>
    public NestedMatrix? Nested => field ??= bases.Tree.ComputedOrders is null ? null : new(bases.Tree);

    public BlockMatrix TreeLoop => field ??= Matrix(Tree, Loop);

    public BlockMatrix LoopSquared => field ??= Matrix(Loop, Loop);

    /// <summary>Born, as a part of other sums.</summary>
    public SharedForm BornForm => field ??= new(Born, isPositive: true, calls: 1);

    /// <summary>The way of writing the tree that <see cref="Born"/> is in.</summary>
    public Operand TreeOperand => Born.Ket.Operand;

    public IReadOnlyDictionary<Dimension, int> Lengths => _lengths;
    public List<Sum> Sums { get; } = [];
    public List<NamedBasis> Described { get; } = [];
    public List<NamedList> Lists { get; } = [];
    public FlowLines? Flows { get; set; }

    public BlockMatrix Matrix(Amplitude bra, Amplitude ket) => AtNc(Diagonalizer.Reduce(bra, ket));

    public BlockMatrix AtNc(ReducedMatrix matrix) => matrix.Evaluate(entry => entry.At(Nc));

    /// <summary>Says which basis plays a role, unless another sum has said so.</summary>
    public void Describe(BasisRole role, Basis basis, bool givesWay = false)
    {
        if (!_lengths.ContainsKey(role))
            Described.Add(new NamedBasis(role, basis) { GivesWay = givesWay });
        _lengths[role] = basis.Count;
    }

    /// <summary>Fills a list, with the numbers of one entry after those of another.</summary>
    public void Describe(ListRole role, IEnumerable<int> numbers, bool givesWay = false)
    {
        var list = new NamedList(role, [.. numbers]) { GivesWay = givesWay };
        Lists.Add(list);
        _lengths.Add(role, list.Count);
    }

    /// <summary>Adds a sum, whose bases and lists have been described.</summary>
    public void Add(Signature signature, Plan plan)
    {
        var scalars = new List<ScalarParameters>();
        foreach (Scalar scalar in signature.Scalars)
            scalars.Add(new ScalarParameters(scalar, scalars.Sum(earlier => earlier.Count), ParameterCount(scalar)));
        Sums.Add(new Sum(signature, plan)
        {
            Inputs = [.. signature.Inputs.Select(Sized)],
            Scalars = scalars,
            Outputs = [.. signature.Outputs.Select(Sized)],
        });
    }

    /// <summary>Adds a sum that writes a span of complex numbers, each a weighted sum of its inputs.</summary>
    public void AddLinear(Signature signature, LinearMap map) => Add(signature, Plan.Of(map.Rows, map.WriteOutputs));

    private SizedSpan Sized(SumSpan span) => new(span, Array.ConvertAll(span.Shape, dimension => _lengths[dimension]));

    private int ParameterCount(Scalar scalar) => scalar switch
    {
        Scalar.LineCharges => Process.Quarks.Length,
        Scalar.Charges or Scalar.LoopCharges => Process.Legs.Count(leg => leg.Kind == LegKind.Photon) + 1,
        Scalar.PairWeights => 2 * _lengths[ListRole.Pairs],
        _ => 1,
    };
}
