using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Calls that copy between scattered slots of any space and consecutive work slots. They collect the scattered ones or, going
/// backwards, write them.
/// </summary>
internal sealed class CopyLoops(LibraryBuilder library, bool backwards)
{
    private const string Count = "count", Scattered = "scattered", Next = "next", Offsets = "offsets", Step = "step";

    /// <summary>The scattered slots are a start plus the entries of the table of indices from <paramref name="offsets"/> on.</summary>
    public Call Listed(Space space, int count, Position scattered, Position offsets, Position next)
    {
        Statement[] turn =
        [
            new LookUp("slot", new Position(Offsets)),
            new Advance("slot", new Position(Scattered)),
            Copy(space, new Position("slot")),
            new Advance(Offsets, 1),
        ];
        return CallOf(space, "listed slots", Offsets, turn, [count, scattered, offsets, next]);
    }

    /// <summary>The scattered slots lie a step apart.</summary>
    public Call Strided(Space space, int count, Position scattered, int step, Position next)
    {
        Statement[] turn = [Copy(space, new Position(Scattered)), new Advance(Scattered, new Position(Step))];
        return CallOf(space, "slots a step apart", Step, turn, [count, scattered, step, next]);
    }

    private Write Copy(Space space, Position scattered)
    {
        Space own = space.IsInput() ? Space.Input0 : space;
        return backwards
            ? new Write(own, scattered, new Load(Space.Work, new Position(Next)))
            : new Write(Space.Work, new Position(Next), new Load(own, scattered));
    }

    private Call CallOf(Space space, string slots, string third, Statement[] turn, Position[] arguments)
    {
        Routine routine = library.Routine(
            backwards ? "Scatter" : "Collect",
            backwards ? $"Copies consecutive work slots to {slots}." : $"Copies {slots} to consecutive work slots.",
            [Count, Scattered, third, Next],
            new Repeat("turn", new Position(Count), new([.. turn, new Advance(Next, 1)])));
        return new Call(routine, new EquatableList<Position>(arguments)) { InputOffset = space.IsInput() ? space.InputNumber() : 0 };
    }
}
