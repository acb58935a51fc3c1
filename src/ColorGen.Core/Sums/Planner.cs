using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// What the sums of one request share while they are planned. Each family first describes its bases and offers its sums. Only the
/// sums that are wanted are then planned, so a matrix that none of them reads is never computed.
/// </summary>
internal sealed class Planner(SumRequest request, BasisSet bases)
{
    private readonly Dictionary<Dimension, int> _lengths = new() { [Dimension.Legs] = bases.Context.Process.Legs.Count };
    private readonly List<(Signature Signature, Func<Plan> Plan)> _offers = [];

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

    public BlockMatrix TreeLoop => field ??= Matrix(Tree, Loop);

    public BlockMatrix LoopSquared => field ??= Matrix(Loop, Loop);

    /// <summary>The form of <see cref="Born"/>, for the sums that need ⟨tree|tree⟩ as one of their parts.</summary>
    public SharedForm BornForm => field ??= new(Born, isPositive: true, calls: 1);

    /// <summary>The way of writing the tree that <see cref="Born"/> is in.</summary>
    public Operand TreeOperand => Born.Ket.Operand;

    public IReadOnlyDictionary<Dimension, int> Lengths => _lengths;
    public IEnumerable<Signature> Offered => _offers.Select(offer => offer.Signature);
    public List<NamedBasis> Described { get; } = [];
    public List<NamedList> Lists { get; } = [];
    public FlowLines? Flows { get; set; }

    public BlockMatrix Matrix(Amplitude bra, Amplitude ket) => AtNc(Diagonalizer.Reduce(bra, ket));

    public BlockMatrix AtNc(ReducedMatrix matrix) => matrix.At(Nc);

    /// <summary>Says which basis plays a role, unless another sum has said so.</summary>
    public void Describe(BasisRole role, Basis basis)
    {
        if (!_lengths.ContainsKey(role))
            Described.Add(new NamedBasis(role, basis));
        _lengths[role] = basis.Count;
    }

    /// <summary>Fills a list, with the numbers of one entry after those of another.</summary>
    public void Describe(ListRole role, IEnumerable<int> numbers)
    {
        var list = new NamedList(role, [.. numbers]);
        Lists.Add(list);
        _lengths.Add(role, list.Count);
    }

    /// <summary>Offers a sum, whose bases and lists have been described. It is planned later, and only if it is wanted.</summary>
    public void Add(Signature signature, Func<Plan> plan) => _offers.Add((signature, plan));

    /// <summary>
    /// Offers a sum that writes its output in a basis of traces, and describes that basis. A built-in basis always lies in it. A
    /// user's structures may not, so they are planned at once: if that gives null, there is no such sum.
    /// </summary>
    public void AddInTraces(Signature signature, Basis from, Basis traces, Func<Plan?> plan)
    {
        Plan? own = null;
        if (from is { IsMinimal: false, IsTrace: false } && (own = plan()) is null)
            return;
        Describe(signature.Outputs[0].Basis!, traces);
        Add(signature, () => own ?? plan()!);
    }

    /// <summary>Plans the sums that the request wants, in the forms that the target calls.</summary>
    public Sum[] PlanWanted(Target target)
    {
        SumSelection.Check(request, [.. Offered]);
        return [..
            from offer in _offers
            where SumSelection.Wants(request, offer.Signature)
            select Sized(target.Narrow(offer.Signature), offer.Plan())];
    }

    private Sum Sized(Signature signature, Plan plan)
    {
        var scalars = new List<ScalarParameters>();
        foreach (Scalar scalar in signature.Scalars)
            scalars.Add(new ScalarParameters(scalar, scalars.Sum(earlier => earlier.Count), scalar.CountIn(Process)));
        return new Sum(signature, plan)
        {
            Inputs = [.. signature.Inputs.Select(Sized)],
            Scalars = scalars,
            Outputs = [.. signature.Outputs.Select(Sized)],
        };
    }

    private SizedSpan Sized(SumSpan span) => new(span, Array.ConvertAll(span.Shape, dimension => _lengths[dimension]));
}
