using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>A loop that is being lowered. It becomes a routine that makes the calls of its body, turn after turn.</summary>
/// <remarks>
/// A position that moves is an induction variable: it has a step for this loop and for each loop around it, outermost first. The
/// routine takes the variable as an argument if an outer loop moves it, and adds its own step after each turn.
/// </remarks>
internal sealed class LoopScope(Loop loop, LoopScope? outer)
{
    private readonly Dictionary<EquatableList<int>, string> _variables = [];

    /// <summary>The steps of something that each loop moves in its own way. Outside all loops there are none.</summary>
    public static int[] Steps(LoopScope? scope, Func<Loop, int> step) =>
        scope is null ? [] : [.. Steps(scope.Outer, step), step(scope.Loop)];

    /// <summary>Where a position is in the turn at hand, given its steps and where it is in the first.</summary>
    public static Position At(LoopScope? scope, IEnumerable<int> steps, int first) => steps.All(step => step == 0)
        ? first
        : new Position(scope!._variables.GetOrAdd(new(steps), _ => Invariant($"at{scope._variables.Count}")), first);

    private Loop Loop => loop;

    private LoopScope? Outer => outer;

    /// <summary>
    /// Ends the loop. Its work slots are counted from the lowest, so that the same loop elsewhere shares the routine.
    /// </summary>
    public Call Finish(Call[] body, LibraryBuilder library)
    {
        int origin = body.Where(UsesWork).Select(call => call.WorkOffset.Offset).DefaultIfEmpty().Min();
        List<Statement> opening = [], turn = [.. body.Select(call => UsesWork(call)
            ? call with { WorkOffset = call.WorkOffset with { Offset = call.WorkOffset.Offset - origin } }
            : call)];
        var arguments = new Dictionary<string, Position>();
        foreach (KeyValuePair<EquatableList<int>, string> variable in _variables)
        {
            Position start = At(outer, [.. variable.Key.Take(variable.Key.Count - 1)], 0);
            if (start.Variable is null)
                opening.Add(new LetIndex(variable.Value, 0));
            else
                arguments.Add(variable.Value, start);
            if (variable.Key[^1] != 0)
                turn.Add(new Advance(variable.Value, variable.Key[^1]));
        }
        Routine routine = library.Routine(
            loop.Stage.Name + "Loop",
            Invariant($"{loop.Stage.Remark}: a loop of {loop.Count} turns."),
            [.. arguments.Keys],
            [.. opening, new Repeat("turn", loop.Count, new(turn))]);
        return new Call(routine, new EquatableList<Position>(arguments.Values)) { WorkOffset = origin };
    }

    private static bool UsesWork(Call call) => call.Routine.Spaces.Contains(Space.Work);
}
