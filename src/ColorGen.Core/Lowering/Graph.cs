using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Builds straight-line arithmetic with few operations. It knows nothing of what the values mean.</summary>
internal sealed class Graph
{
    // Factors this close differ only by the rounding of the square roots that they came from.
    private const double Rounding = 4e-15;

    // Up to this many columns, a row is one sum. Longer rows go side by side, so that their additions overlap in time.
    private const int ShortRow = 3, PanelRows = 8;

    private readonly Dictionary<(Operator, EquatableList<Node>), Node> _operations = [];
    private readonly Dictionary<Value, Node> _numbers = [];
    private int _count;

    public Scaled Zero => new(Number(new Zero()), 0);

    public static bool Alike(double a, double b) => Math.Abs(a - b) <= Rounding * Math.Abs(a);

    /// <summary>A new leaf. Two for one slot are read separately.</summary>
    public Scaled Leaf(Value value) => new(new Node(_count++) { Leaf = value });

    /// <summary>Terms of one size are added or subtracted first; then each size but one takes a fused multiply-add.</summary>
    public Scaled Sum(params IEnumerable<Scaled> terms)
    {
        var sizes = new List<List<Scaled>>();
        foreach (IGrouping<Node, double> like in terms.GroupBy(term => term.Node, term => term.Factor))
        {
            double factor = like.Sum();
            if (Math.Abs(factor) <= Rounding * like.Max(Math.Abs))
                continue;
            List<Scaled>? size = sizes.Find(group => Alike(Math.Abs(group[0].Factor), Math.Abs(factor)));
            if (size is null)
                sizes.Add(size = []);
            size.Add(new Scaled(like.Key, factor));
        }
        return sizes.Count == 0 ? Zero : sizes.OrderBy(size => !size.Any(term => Alike(term.Factor, 1))).Select(AddSigned)
            .Aggregate((sum, term) => sum with
            {
                Node = Apply(Operator.AddScaled, sum.Node, Literal(term.Factor / sum.Factor), term.Node),
            });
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
    public Node Exact(Scaled value) => value.Factor == 0 ? Zero.Node
        : Alike(value.Factor, 1) ? value.Node
        : new Node(_count++)
        {
            Rank = value.Node.Leaf is null ? value.Node.Rank : _count,
            Operator = Operator.Scale,
            Operands = [Literal(value.Factor), value.Node],
        };

    /// <summary>A matrix times a vector, computed as its rows are asked for.</summary>
    public IEnumerable<Scaled> Products(double[][] matrix, Scaled[] vector) => vector.Length <= ShortRow
        ? matrix.Select(row => Dot(row, vector))
        : matrix.InRunsOf(PanelRows).SelectMany(panel => SideBySide(panel, vector));

    /// <summary>Runs a network on some values, in place.</summary>
    public void Run(Network network, Scaled[] values)
    {
        foreach (Step step in network.Steps)
        {
            Scaled[] old = Array.ConvertAll(step.Slots, slot => values[slot]);
            for (int row = 0; row < old.Length; row++)
                values[step.Slots[row]] = Dot(step.Matrix[row], old);
        }
    }

    public Node Apply(Operator @operator, params Node[] operands) => _operations.GetOrAdd(
        (@operator, new(operands)), _ => new Node(_count++) { Operator = @operator, Operands = operands });

    private Scaled Dot(double[] row, Scaled[] vector) => Sum(vector.Zip(row, (value, entry) => value.Times(entry)));

    private Scaled[] SideBySide(double[][] panel, Scaled[] vector)
    {
        Scaled[] sums = Arrays.Of(panel.Length, _ => Zero);
        for (int column = 0; column < vector.Length; column++)
        {
            for (int row = 0; row < panel.Length; row++)
                sums[row] = Sum(sums[row], vector[column].Times(panel[row][column]));
        }
        return sums;
    }

    private Scaled AddSigned(List<Scaled> terms) => terms.OrderBy(term => term.Factor < 0).Aggregate((sum, term) =>
    {
        Operator sign = sum.Factor < 0 == term.Factor < 0 ? Operator.Add : Operator.Subtract;
        return _operations.TryGetValue((sign, new([term.Node, sum.Node])), out Node swapped)
            ? term with { Node = swapped }
            : sum with { Node = Apply(sign, sum.Node, term.Node) };
    });

    /// <summary>A simple fraction is given back its exact value.</summary>
    private Node Literal(double number)
    {
        const int Denominator = 64 * 5040;
        double fraction = Math.Round(number * Denominator) / Denominator;
        return Number(new Literal(Alike(number, fraction) ? fraction : number));
    }

    private Node Number(Value number) => _numbers.GetOrAdd(number, _ => Leaf(number).Node);
}
