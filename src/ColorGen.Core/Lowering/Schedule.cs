using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Turns nodes into statements. A slot is loaded as late, and a result stored as early, as can be.</summary>
/// <remarks>
/// A node that only the next one uses is nested in it, and any other gets a variable. Results may overwrite the slots that leaves
/// read, so a leaf that is still needed is loaded before its slot is stored to.
/// </remarks>
internal sealed class Schedule
{
    private readonly List<Statement> _statements = [];
    private readonly Dictionary<Node, Value> _values = [];
    private readonly Dictionary<Node, int> _uses;
    private readonly ILookup<Value?, Node> _readers;
    private int _variables;

    // The stage of the node at hand, and the last one that a statement has named.
    private Stage? _stage, _announced;

    private Schedule(IReadOnlyList<Node> nodes, IReadOnlyList<Result> results)
    {
        _uses = nodes.SelectMany(node => node.Operands).Concat(results.Select(result => result.Node))
            .GroupBy(node => node).ToDictionary(uses => uses.Key, uses => uses.Count());
        _readers = _uses.Keys.Where(node => !node.ReadsBack).ToLookup(node => node.Leaf);
    }

    /// <summary>The operations that some results need, in the order to compute them.</summary>
    public static Node[] Order(IEnumerable<Result> results)
    {
        var needed = new HashSet<Node>();
        var open = new Stack<Node>(results.Select(result => result.Node));
        while (open.Count > 0)
        {
            if (open.Pop() is { Leaf: null } node && needed.Add(node))
                Array.ForEach(node.Operands, open.Push);
        }
        return [.. needed.OrderBy(node => node.Priority).ThenBy(node => node.Number)];
    }

    /// <param name="nodes">Operations, in order.</param>
    /// <param name="results">What to keep of them, or of leaves.</param>
    public static List<Statement> Of(IReadOnlyList<Node> nodes, IReadOnlyList<Result> results)
    {
        var schedule = new Schedule(nodes, results);
        ILookup<Node, Result> resultsOf = results.ToLookup(result => result.Node);
        foreach (Result copy in results.Where(result => result.Node.Leaf is not null))
            schedule.Store(copy);
        for (int k = 0, depth = 1; k < nodes.Count; k++)
        {
            Node node = nodes[k];
            schedule._stage = node.Stage;
            Value value = new Arithmetic(node.Operator, Array.ConvertAll(node.Operands, schedule.Use));
            bool once = schedule._uses[node] == 1;
            bool nests = once && depth < Costs.Nesting && k + 1 < nodes.Count && nodes[k + 1].Operands.Contains(node);
            depth = nests ? depth + 1 : 1;
            schedule._values[node] = nests || once && resultsOf.Contains(node) ? value : schedule.Declare(value);
            foreach (Result result in resultsOf[node])
                schedule.Store(result);
        }
        return schedule._statements;
    }

    /// <summary>Each index is looked up just before its first use, so that few are held at a time.</summary>
    public static IEnumerable<Statement> WithLookUps(List<Statement> statements, LookUp[] lookUps)
    {
        var pending = lookUps.ToDictionary(lookUp => lookUp.Name);
        foreach (Assignment statement in statements.Cast<Assignment>())
        {
            foreach ((_, Position slot) in statement.Slots())
            {
                if (pending.TryGetValue(slot.Variable ?? "", out LookUp lookUp) && pending.Remove(lookUp.Name))
                    yield return lookUp;
            }
            yield return statement;
        }
    }

    private void Store(Result result)
    {
        Value value = Use(result.Node);
        foreach (Node reader in _readers[result.Place].Where(reader => _uses[reader] > 0 && !_values.ContainsKey(reader)))
            _values[reader] = Declare(result.Place);
        Add(new Write(result.Place.Space, result.Place.Slot, value));
    }

    private Value Use(Node node)
    {
        int later = --_uses[node];
        if (_values.TryGetValue(node, out Value known))
            return known;
        Value value = node.Leaf!;
        return later > 0 && value is Load or Constant ? _values[node] = Declare(value) : value;
    }

    private Variable Declare(Value value)
    {
        string name = Invariant($"{(value is Arithmetic ? 't' : 'x')}{_variables++}");
        Add(new Let(name, value));
        return new Variable(name);
    }

    private void Add(Statement statement)
    {
        _statements.Add(_stage == _announced ? statement : statement with { Remark = _stage?.Remark });
        _announced = _stage;
    }
}
