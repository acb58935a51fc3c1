using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Tests.Plans;

/// <summary>Each plan starts by setting work slots 0 and 1 of four. It has one output, and one input of two slots.</summary>
public class PlanRulesTests
{
    private static readonly RealMatrix s_one = RealMatrix.Square(1, 1);
    private static readonly Network s_butterfly = new(2, [new Step(RealMatrix.Square(2, 1, 1, 1, -1), [0, 1])]);
    private static readonly Network s_move = new(1, []);
    private static readonly Plan s_copy = new([Set(Space.Output, 0, Input(0))], OutputSize: 1, WorkSize: 0);

    private static readonly Dictionary<string, Operation[]> s_faults = new()
    {
        ["reads a work slot that nothing has written"] = [Set(Space.Output, 0, Work(2))],
        ["reads a work slot that nothing has written, outside a case"] =
            [new Case(1, [Set(Space.Work, 2, Input(0))]), Squares.Of([2], 0)],
        ["reads a work slot that nothing has written, in place"] = [new Mix(s_butterfly, [new([1, 2])])],
        ["reads a work slot that nothing has written, as a bra"] = [new Contract(s_one, [new([0], [3])], 0, Complex: false)],
        ["reaches outside a space, past an input"] = [Set(Space.Output, 0, Input(2))],
        ["reaches outside a space, into a second input"] = [Set(Space.Output, 0, new Source(Spaces.Input(1), 0))],
        ["reaches outside a space, past the work slots"] = [Set(Space.Work, 4, Input(0))],
        ["reaches outside a space, with an imaginary part"] = [new Contract(s_one, [new([0], [1])], 0, Complex: true)],
        ["reaches outside a space, in a subplan"] = [new Subplan(s_copy, [], 0)],
        ["writes to an input"] = [Set(Spaces.Input(0), 0, Work(0))],
        ["writes a slot twice"] = [new Mix(s_butterfly, [new([0, 1]), new([1, 0])])],
        ["reads the slot of another row"] = [new Gather(Space.Work, [0, 1], [[Work(1)], [Work(0)]])],
        ["has not one row for each slot"] = [new Gather(Space.Work, [2, 3], [[Work(0)]])],
        ["has a weight that is not finite"] = [Set(Space.Output, 0, Input(0).Times(((Rational)10).Pow(400)))],
        ["has a tuple of the wrong size"] = [new Mix(s_butterfly, [new([2, 3], [Input(0)])])],
        ["has a step that does not fit its network"] = [new Mix(new Network(1, s_butterfly.Steps), [new([0])])],
        ["has an output or a slot of its own as a source"] = [new Mix(s_butterfly, [new([1, 2], [Work(0), Work(1)])])],
        ["has an empty row"] = [new Squares(RealMatrix.Square(1, 0), [new([0], [])], 0)],
        ["has a vector of the wrong size"] = [new Squares(s_one, [new([0, 1], [])], 0)],
        ["overwrites a vector that it multiplies"] = [new Store(s_one, [new([0], [1]), new([1], [2])])],
        ["has an element outside its group"] = [new Convolve([1, 0, 0, 1], 2, From: 0, To: 2, [new([new(0, 2, 1)])])],
        ["overwrites what it reads"] = [new Convolve([1, 0, 0, 1], 2, From: 0, To: 1, [new([new(0, 0, 1)])])],
        ["squares more outputs than there are"] = [new Norms(2)],
        ["has a body without exactly one output"] = [new Subplan(s_copy with { OutputSize = 2 }, [Work(0)], 0)],
        ["stands inside a case"] = [new Case(1, [new Case(2, [])])],
        ["has no turn"] = [new Loop(0, [], [])],
        ["reaches outside a space, in the last turn"] = [new Loop(3, [new(2, 2, 1)], [Move(2, Input(0))])],
        ["reads a work slot that nothing has written, in the last turn"] = [new Loop(3, [new(0, 3, 1)], [Move(3, Work(0))])],
        ["uses a slot that a loop moves"] = [new Loop(2, [new(0, 2, 1)], [Squares.Of([0], 0)])],
        ["has slots that move apart"] = [new Loop(2, [new(1, 2, 1)], [new Mix(s_butterfly, [new([0, 1])])])],
        ["does not go through its list"] = [Listed(Input(0), 0, 1)],
        ["does not go through its list, turn by turn"] = [new Loop(2, [], [Listed(Input(0), 0, 1)])],
        ["reaches outside a space, in a list"] = [new Loop(2, [], [Listed(Input(0), 0, 2)]) { ListStep = 1 }],
        ["has a list that moves"] = [new Loop(2, [new(0, 2, 1)], [Listed(Work(0), 0, 1)]) { ListStep = 1 }],
        ["cannot be fused"] = [new Loop(1, [], [Move(2, Work(0))]) { IsFused = true }],
        ["reads a work slot that nothing has written, after a fused loop"] =
            [new Loop(2, [new(0, 2, 1)], [Move(2, Work(0))]) { IsFused = true }, Squares.Of([2], 0)],
        ["is of no known kind"] = [new Unknown()],
        ["has a negative case"] = [new Case(-1, [])],
    };

    public static TheoryData<string> Faults => [.. s_faults.Keys];

    [Theory, MemberData(nameof(Faults))]
    public void A_broken_rule_is_named(string fault) =>
        Assert.Contains(fault.Split(',')[0], Assert.Throws<InvalidOperationException>(() => Check(s_faults[fault])).Message);

    [Fact]
    public void A_row_may_read_its_own_slot_and_a_case_what_it_has_written() => Assert.Null(Record.Exception(() => Check(
        Set(Space.Work, 0, Work(0), Work(1)),
        new Case(1, [new Store(s_one, [new([0], [2])]), Squares.Of([2], 0)]),
        new Subplan(s_copy, [Work(1)], 0))));

    [Fact]
    public void Every_turn_of_a_loop_counts_as_written() =>
        Assert.Null(Record.Exception(() => Check(new Loop(3, [new(1, 3, 1)], [Move(1, Input(0))]), Squares.Of([2, 3], 0))));

    [Fact]
    public void The_interpreter_refuses_what_it_does_not_know() =>
        Assert.Throws<NotSupportedException>(() => Interpreter.Run(new Plan([new Unknown()], 0, 0), [], []));

    private static void Check(params Operation[] operations)
    {
        var start = new Mix(s_butterfly, [new([0, 1], [Input(0), Input(1)])]);
        PlanRules.Check(new Plan([start, .. operations], OutputSize: 1, WorkSize: 4), inputSizes: [2]);
    }

    private static Mix Move(int slot, Source source) => new(s_move, [new([slot], [source])]);

    private static IndexedMix Listed(Source model, params int[] slots) => new(s_move, [2], 1, new SourceList(model, slots));

    private static Gather Set(Space space, int slot, params Source[] row) => new(space, [slot], [row]);

    private static Source Input(int slot) => new(Spaces.Input(0), slot);

    private static Source Work(int slot) => new(Space.Work, slot);

    private sealed record Unknown : Operation
    {
        public override long Cost => 0;
    }
}
