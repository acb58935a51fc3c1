using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>A call, and the arithmetic operations that it takes.</summary>
internal sealed record CountedCall(Call Call, long Operations);

/// <summary>Builds a loop whose body is straight-line code. What differs from turn to turn comes from the tables.</summary>
internal sealed class Codelet(int turns)
{
    private const string Slots = "slots", Weights = "weights", Count = "count", Next = "next";

    // The columns of the two tables: each has an entry for every turn.
    private readonly List<int[]> _slots = [];
    private readonly List<Real[]> _weights = [];

    // Where the slots start that follow each other from turn to turn, if there are such.
    private int? _next;

    public Graph Graph { get; } = new();

    /// <summary>The slot of each turn, read from the table.</summary>
    public Position Listed(int[] slots)
    {
        _slots.Add(slots);
        return new Position(Name(_slots.Count - 1));
    }

    /// <summary>The slot of each turn. One list of slots that follow each other is counted, and needs no entries.</summary>
    public Position Counted(int[] slots)
    {
        if (_next is not null || !AreParallel(slots, Arrays.Range(0, turns)))
            return Listed(slots);
        _next = slots[0];
        return new Position(Next);
    }

    /// <summary>The slot of each turn. One that keeps its distance to a listed slot needs no entries of its own.</summary>
    public Position Near(int[] slots)
    {
        int near = _slots.FindIndex(listed => AreParallel(listed, slots));
        return near < 0 ? Listed(slots) : new Position(Name(near), slots[0] - _slots[near][0]);
    }

    /// <summary>Where a turn's index stands in the table. Those that are asked for next follow it.</summary>
    public Position Entry(int[] indices)
    {
        _slots.Add(indices);
        return new Position(Slots, _slots.Count - 1);
    }

    /// <summary>The same for a turn's constant.</summary>
    public Position Entry(Real[] constants)
    {
        _weights.Add(constants);
        return new Position(Weights, _weights.Count - 1);
    }

    /// <summary>A value times the weight of each turn.</summary>
    public Scaled Weighted(Scaled value, Real[] weights)
    {
        if (weights.All(weight => weight == weights[0]))
            return value.Times(weights[0]);
        Scaled weight = Graph.Leaf(new Constant(Entry(weights)));
        return value with { Node = Graph.Apply(Operator.Multiply, weight.Node, value.Node) };
    }

    /// <summary>Ends the routine, with what each turn stores.</summary>
    public CountedCall Finish(LibraryBuilder library, string stem, string purpose, Result[] results)
    {
        Node[] order = Schedule.Order(results);
        LookUp[] lookUps = Arrays.Of(_slots.Count, k => new LookUp(Name(k), new Position(Slots, k)));
        List<Statement> turn = [.. Schedule.WithLookUps(Schedule.Of(order, results), lookUps), new Advance(Slots, _slots.Count)];
        List<string> names = [Count, Slots];
        List<int> arguments = [turns, library.Indices(ByTurn(_slots))];
        if (_weights.Count > 0)
        {
            turn.Add(new Advance(Weights, _weights.Count));
            names.Add(Weights);
            arguments.Add(library.Constants(ByTurn(_weights)));
        }
        if (_next is int next)
        {
            turn.Add(new Advance(Next, 1));
            names.Add(Next);
            arguments.Add(next);
        }
        Routine routine = library.Routine(stem, purpose, [.. names], new Repeat("turn", new Position(Count), new(turn)));
        return new CountedCall(new Call(routine, arguments), (long)turns * order.Length);
    }

    private static string Name(int listed) => Invariant($"s{listed}");

    private static bool AreParallel(int[] a, int[] b)
    {
        for (int turn = 1; turn < a.Length; turn++)
        {
            if (a[turn] - b[turn] != a[0] - b[0])
                return false;
        }
        return true;
    }

    private IEnumerable<T> ByTurn<T>(List<T[]> columns)
    {
        for (int turn = 0; turn < turns; turn++)
        {
            foreach (T[] column in columns)
                yield return column[turn];
        }
    }
}
