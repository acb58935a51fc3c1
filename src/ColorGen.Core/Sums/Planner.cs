using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>What the sums of one request share while they are planned, and the lists that they go into.</summary>
internal sealed class Planner(SumRequest request, BasisSet bases)
{
    public SumRequest Request => request;
    public BasisSet Bases => bases;
    public Process Process => bases.Context.Process;
    public Rational Nc { get; } = request.Nc;
    public Reducer Reducer { get; } = new(bases.Context);

    public Amplitude Tree { get; } = new(request.Nc, bases.Tree);
    public SumInput TreeInput { get; } = new("tree", bases.Tree.Count);
    public SumInput LoopInput { get; } = new("loop", bases.Loop.Count);
    public SumInput QuarkLoopInput { get; } = new("quarkLoop", bases.QuarkLoop.Count, IsQuarkLoop: true);

    /// <summary>The inputs of a sum between two trees.</summary>
    public SumInput[] BraAndKet => [TreeInput with { Name = "bra" }, TreeInput with { Name = "ket" }];

    /// <summary>The matrix of the tree with itself.</summary>
    public BlockMatrix Born => field ??= Matrix(Tree, Tree);

    /// <summary>Born, as a part of other sums.</summary>
    public SharedForm BornForm => field ??= new(Born, isPositive: true, vectors: 1);

    /// <summary>The way of writing the tree that <see cref="Born"/> is in.</summary>
    public Operand TreeOperand => Born.Ket.Operand;

    public List<Sum> Sums { get; } = [];
    public List<NamedBasis> Described { get; } = [];

    public BlockMatrix Matrix(Amplitude bra, Amplitude ket) => AtNc(Reducer.Reduce(bra, ket));

    public BlockMatrix AtNc(ReducedMatrix matrix) => matrix.Evaluate(entry => entry.At(Nc));

    public void Describe(string name, string summary, Basis basis) => Described.Add(new NamedBasis(name, summary, basis));

    /// <summary>Describes the one-loop trace basis, which more than one sum may write.</summary>
    public void DescribeLoopTraces()
    {
        if (!Described.Exists(basis => basis.Name == "TraceLoop"))
            Describe("TraceLoop", "The slots of a one-loop amplitude in the trace basis.", bases.Trace(1));
    }

    /// <summary>Adds a sum that writes a span of complex numbers, each a weighted sum of its inputs.</summary>
    public void AddLinear(string name, string summary, SumInput[] inputs, Extra extra, string output, Source[][] rows) =>
        Sums.Add(new Sum(name, summary, inputs, ResultKind.Vector, Plan.Of(rows.Length, plan => plan.Output(rows)))
        {
            Extra = extra,
            OutputName = output,
        });
}
