using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Builds straight-line arithmetic with few operations. It knows nothing of what the values mean.</summary>
/// <remarks>
/// A constant factor is never applied when it comes up, but carried beside its node. The sum αa + βb is then α(a + (β/α)b): one
/// fused multiply-add, with α still to be applied. So a sum of n terms takes n − 1 operations whatever its weights, and a factor
/// is paid for only where a value is stored. An operation that has been asked for before is not made again.
/// </remarks>
internal sealed class Graph
{
    private readonly Dictionary<(Operator, EquatableList<Node>), Node> _operations = [];
    private readonly Dictionary<Value, Node> _numbers = [];
    private int _count;

    public Scaled Zero => new(Number(new Zero()), 0);

    /// <summary>What new operations are marked with.</summary>
    public Stage? Stage { get; set; }

    /// <summary>A new leaf. Two for one slot are read separately.</summary>
    public Scaled Leaf(Value value) => new(new Node(_count++) { Leaf = value });

    /// <summary>Terms of one size are added or subtracted first; then each size but one takes a fused multiply-add.</summary>
    public Scaled Sum(params IEnumerable<Scaled> terms)
    {
        // Starting from the terms of size 1 may leave no factor to apply.
        IEnumerable<IGrouping<Real, Scaled>> sizes =
            Merged(terms).GroupBy(term => term.Factor.Abs()).OrderBy(size => !size.Any(IsPlain));
        Scaled? total = null;
        foreach (IGrouping<Real, Scaled> size in sizes)
        {
            Scaled term = AddSigned(size);
            total = total is { } sum
                ? sum with { Node = Apply(Operator.AddScaled, sum.Node, Literal(term.Factor / sum.Factor), term.Node) }
                : term;
        }
        return total ?? Zero;
    }

    /// <summary>A value times the parameter and the i of a source, if it has them.</summary>
    public Scaled OfKind(Source kind, Scaled value)
    {
        if (kind.Parameter != Source.NoParameter)
            value = value with { Node = Apply(Operator.Scale, Number(new Parameter(kind.Parameter)), value.Node) };
        return kind.TimesI ? TimesI(value) : value;
    }

    public Scaled TimesI(Scaled value) => value with { Node = Apply(Operator.TimesI, value.Node) };

    /// <summary>Applies the factor, as soon as the node is there.</summary>
    public Node Applied(Scaled value)
    {
        if (value.Factor.IsZero)
            return Zero.Node;
        return IsPlain(value) ? value.Node : new Node(_count++)
        {
            Priority = value.Node.Leaf is null ? value.Node.Priority : _count,
            Operator = Operator.Scale,
            Operands = [Literal(value.Factor), value.Node],
            Stage = value.Node.Stage ?? Stage,
        };
    }

    /// <summary>A block times a vector, computed as its rows are asked for.</summary>
    public IEnumerable<Scaled> Products(BlockOperation operation, Scaled[] vector) =>
        vector.Length <= Costs.ShortRow && operation.OddBlock is null
            ? Enumerable.Range(0, operation.Block.Rows).Select(row => Dot(operation.Block, row, vector))
            : Arrays.Range(0, operation.Block.Rows).InRunsOf(Costs.RowsSideBySide)
                .SelectMany(rows => SideBySide(operation, rows, vector));

    /// <summary>What a network makes of its sources. If there are two for each place, they are a wide point's pair.</summary>
    public Scaled[] Run(Network network, Scaled[] sources)
    {
        // A pair is added up only when a step needs it, so that few values wait in registers.
        bool arePairs = sources.Length > network.Size;
        var values = new Scaled?[network.Size];
        Scaled ValueOf(int place) =>
            values[place] ?? (arePairs ? AddWide(sources[2 * place], 1, -1, sources[2 * place + 1]) : sources[place]);
        foreach (Step step in network.Steps)
        {
            Scaled[] old = Array.ConvertAll(step.Places, ValueOf);
            for (int row = 0; row < old.Length; row++)
                values[step.Places[row]] = Dot(step.Matrix, row, old);
        }
        return Arrays.Of(network.Size, ValueOf);
    }

    public Node Apply(Operator @operator, params Node[] operands) => _operations.GetOrAdd(
        (@operator, new(operands)), _ => new Node(_count++) { Operator = @operator, Operands = operands, Stage = Stage });

    private static bool IsPlain(Scaled value) => value.Factor == Real.One;

    /// <summary>One term for each node, without those that cancel.</summary>
    private static IEnumerable<Scaled> Merged(IEnumerable<Scaled> terms)
    {
        foreach (IGrouping<Node, Real> factors in terms.GroupBy(term => term.Node, term => term.Factor))
        {
            Real factor = factors.Aggregate((a, b) => a + b).WithoutNoise(factors.Max(each => each.Size));
            if (!factor.IsZero)
                yield return new Scaled(factors.Key, factor);
        }
    }

    private Scaled Dot(RealMatrix matrix, int row, Scaled[] vector) =>
        Sum(vector.Select((value, column) => value.Times(matrix[row, column])));

    /// <summary>Long rows advance together, so that their additions overlap in time.</summary>
    private Scaled[] SideBySide(BlockOperation operation, int[] rows, Scaled[] vector)
    {
        (RealMatrix block, RealMatrix? odd) = (operation.Block, operation.OddBlock);
        Scaled[] sums = Arrays.Of(rows.Length, _ => Zero);
        for (int column = 0; column < vector.Length; column++)
        {
            for (int k = 0; k < rows.Length; k++)
            {
                sums[k] = odd is null
                    ? Sum(sums[k], vector[column].Times(block[rows[k], column]))
                    : AddWide(sums[k], block[rows[k], column], odd[rows[k], column], vector[column]);
            }
        }
        return sums;
    }

    /// <summary>A sum plus a term, with one weight in the even part of a wide point and another in the odd part.</summary>
    private Scaled AddWide(Scaled sum, Real even, Real odd, Scaled term)
    {
        if (term.Factor.IsZero || (even.IsZero && odd.IsZero))
            return sum;
        Real ratio = sum.Factor.IsZero ? term.Factor : term.Factor / sum.Factor;
        Node weights = Number(new WideLiteral(Exact(ratio * even), Exact(ratio * odd)));
        return sum.Factor.IsZero
            ? new Scaled(Apply(Operator.Multiply, weights, term.Node))
            : sum with { Node = Apply(Operator.AddProduct, sum.Node, weights, term.Node) };
    }

    /// <summary>Adds terms whose factors differ only in sign. If b ± a is known already, it serves for a ± b.</summary>
    private Scaled AddSigned(IEnumerable<Scaled> terms)
    {
        Scaled[] ordered = [.. terms.OrderBy(term => term.Factor.Sign < 0)];
        Scaled sum = ordered[0];
        foreach (Scaled term in ordered.Skip(1))
        {
            Operator sign = sum.Factor.Sign == term.Factor.Sign ? Operator.Add : Operator.Subtract;
            sum = _operations.TryGetValue((sign, new([term.Node, sum.Node])), out Node swapped)
                ? term with { Node = swapped }
                : sum with { Node = Apply(sign, sum.Node, term.Node) };
        }
        return sum;
    }

    private static Real Exact(Real number) => number.AsFraction() is { } fraction ? fraction : number;

    private Node Literal(Real number) => Number(new Literal(Exact(number)));

    private Node Number(Value number) => _numbers.GetOrAdd(number, _ => Leaf(number).Node);
}
