using static System.FormattableString;

namespace ColorGen.Core.Plans;

/// <summary>
/// Checks what lowering takes for granted. Generated code has no bounds checks, leaves its work slots uninitialised, and runs the
/// rows, tuples and vectors of one operation in any order. A plan that broke a rule would give wrong numbers and no error.
/// </summary>
internal sealed class PlanRules
{
    private readonly Plan _plan;
    private readonly IReadOnlyList<int>? _inputSizes;

    // For each work slot and each output, the number of the last operation that wrote it; 0 if none has.
    private int[] _workWriters;
    private readonly int[] _outputWriters;
    private int _number;
    private Operation? _operation;

    private PlanRules(Plan plan, IReadOnlyList<int>? inputSizes) =>
        (_plan, _inputSizes, _workWriters, _outputWriters) = (plan, inputSizes, new int[plan.WorkSize], new int[plan.OutputSize]);

    /// <param name="plan">What to check.</param>
    /// <param name="inputSizes">The length of each input, if that is known.</param>
    /// <exception cref="InvalidOperationException">
    /// A rule is broken, which is a fault of ColorGen and not of the request.
    /// </exception>
    public static void Check(Plan plan, IReadOnlyList<int>? inputSizes = null) =>
        new PlanRules(plan, inputSizes).Check(plan.Operations, mayChoose: true);

    private void Check(IEnumerable<Operation> operations, bool mayChoose)
    {
        foreach (Operation operation in operations)
        {
            (_operation, _number) = (operation, _number + 1);
            switch (operation)
            {
                case Gather gather:
                    Check(gather);
                    break;
                case Mix mix:
                    Check(mix);
                    break;
                case QuartetMix mix:
                    Check(mix);
                    break;
                case BlockOperation block:
                    Check(block);
                    break;
                case Convolve convolve:
                    Check(convolve);
                    break;
                case NestedTransform transform:
                    Check(transform);
                    break;
                case Strips strips:
                    Check(strips);
                    break;
                case Norms norms:
                    Require(norms.Count <= _plan.OutputSize, "squares more outputs than there are");
                    break;
                case Subplan subplan:
                    Check(subplan);
                    break;
                case Chosen chosen:
                    Require(mayChoose, "stands inside a case or a subplan");
                    Require(chosen.Case >= 0, "has a negative case");

                    // What a case writes may be missing afterwards.
                    int[] before = [.. _workWriters];
                    Check(chosen.Body, mayChoose: false);
                    _workWriters = before;
                    break;
            }
        }
    }

    private void Check(Gather gather)
    {
        Require(gather.Rows.Length == gather.Slots.Length, "has not one row for each slot");
        foreach (Source[] row in gather.Rows)
            Array.ForEach(row, Read);
        foreach (int slot in gather.Slots)
            Write(gather.Target, slot);
        for (int k = 0; k < gather.Rows.Length; k++)
        {
            foreach (Source source in gather.Rows[k])
                Require(source.Slot == gather.Slots[k] || !IsJustWritten(source), "reads the slot of another row");
        }
    }

    private void Check(Mix mix)
    {
        int size = mix.Network.Size;
        foreach (Step step in mix.Network.Steps)
        {
            int places = step.Places.Where(place => place >= 0 && place < size).Distinct().Count();
            Require(
                places == step.Places.Length && places == step.Matrix.Rows && places == step.Matrix.Columns,
                "has a step that does not fit its network");
        }
        foreach (MixTuple tuple in mix.Tuples)
        {
            Require(tuple.Slots.Length == size && (tuple.Sources?.Length ?? size) == size, "has a tuple of the wrong size");
            if (tuple.Sources is null)
                Array.ForEach(tuple.Slots, ReadWork);
            foreach (int slot in tuple.Slots)
                Write(Space.Work, slot);
        }
        foreach (Source source in mix.Tuples.SelectMany(tuple => tuple.Sources ?? []))
        {
            Read(source);
            Require(source.Space != Space.Output && !IsJustWritten(source), "has an output or a slot of its own as a source");
        }
    }

    private void Check(QuartetMix mix)
    {
        foreach ((int[] slots, Quartet?[] reads) in mix.Tuples)
        {
            Require(slots.Length == mix.Network.Size && reads.Length == slots.Length, "has a tuple of the wrong size");
            for (int k = 0; k < slots.Length; k++)
            {
                if (reads[k] is null)
                    ReadWork(slots[k]);
                Write(Space.Work, slots[k]);
            }
        }
        foreach (Quartet quartet in mix.Tuples.SelectMany(tuple => tuple.Reads).OfType<Quartet>())
        {
            foreach (Source lane in quartet.Lanes)
            {
                Source slot = lane.Space == Space.Work ? lane with { Slot = lane.Slot / Quartet.Width } : lane;
                Read(slot);
                Require(lane.Kind == quartet.Kind, "has a quartet of mixed kinds");
                Require(lane.Space != Space.Output && !IsJustWritten(slot), "has an output or a slot of its own as a source");
            }
        }
    }

    private void Check(BlockOperation operation)
    {
        for (int row = 0; row < operation.Block.Rows; row++)
        {
            Require(operation.Block.Row(row).All(entry => entry.IsFinite), "has an entry that is not finite");
            Require(operation.Block.Row(row).Any(entry => !entry.IsZero), "has an empty row");
        }
        int columns = operation.Block.Columns, rows = operation is Squares ? 0 : operation.Block.Rows;
        foreach (BlockVector vector in operation.Vectors)
        {
            Require(vector.Columns.Length == columns && vector.Rows.Length == rows, "has a vector of the wrong size");
            foreach (int slot in vector.Rows)
            {
                if (operation is Store)
                    Write(Space.Work, slot);
                else
                    ReadWork(slot);
            }
        }
        foreach (int slot in operation.Vectors.SelectMany(vector => vector.Columns))
        {
            ReadWork(slot);
            Require(_workWriters[slot] != _number, "overwrites a vector that it multiplies");
        }
        if (operation is BlockSum sum)
            Write(Space.Output, sum.Output);
        if (operation is Contract { Complex: true } contract)
            Write(Space.Output, contract.Output + 1);
    }

    private void Check(Convolve convolve)
    {
        int order = convolve.Order;
        List<ConvolutionTerm> terms = [.. convolve.Rows.SelectMany(row => row.Terms)];
        Require(
            convolve.Products.Length == order * order
                && convolve.Products.Concat(terms.Select(term => term.Element)).All(element => element >= 0 && element < order),
            "has an element outside its group");
        Require(terms.TrueForAll(term => term.Weight.IsFinite), "has a weight that is not finite");
        for (int k = 0; k < convolve.Rows.Length * order; k++)
            Write(Space.Work, convolve.To + k);
        foreach (int orbit in terms.Select(term => term.Orbit).Distinct())
        {
            foreach (int slot in Enumerable.Range(convolve.From + orbit * order, order))
            {
                ReadWork(slot);
                Require(_workWriters[slot] != _number, "overwrites what it reads");
            }
        }
    }

    /// <summary>Its own rules are in <see cref="NestedRules"/>. It leaves values only in the last level's slots.</summary>
    private void Check(NestedTransform transform)
    {
        NestedRules.Check(transform, Require, slot => RequireSlot(transform.Outer, slot));
        Require(!transform.IsTransposed || transform.Count == _plan.OutputSize, "does not set every output");
        int last = transform.Origin + transform.Levels[^1].Joins[0].First;
        for (int slot = last; slot < last + transform.Count; slot++)
        {
            if (transform.IsTransposed)
                ReadWork(slot);
            Write(Space.Work, slot);
        }
        RequireSlot(Space.Work, transform.Origin);
        Array.Clear(_workWriters, transform.Origin, last - transform.Origin);
    }

    private void Check(Strips strips)
    {
        RunCopy[] model = strips.Copies[0];
        Require(!strips.WritesBack || (strips.Space == Space.Work && model[0].Lanes.Length == 1), "cannot write back");
        Require(strips.Step == 0 || strips.Body.All(operation => operation is Mix), "moves more than mixes");
        for (int strip = 0; strip < strips.Copies.Length; strip++)
        {
            RunCopy[] copies = strips.Copies[strip];
            Require(
                copies.Select(copy => (copy.Target - strip * strips.Step, copy.Length, copy.Lanes.Length))
                    .SequenceEqual(model.Select(copy => (copy.Target, copy.Length, model[0].Lanes.Length))),
                "has strips that differ");
            Array.ForEach(copies, copy => Read(copy, strips.Space));
            foreach (RunCopy copy in strip == 0 || strips.Step != 0 ? copies : [])
                Array.ForEach(Arrays.Range(copy.Target, copy.Length), slot => Write(Space.Work, slot));
        }
        Check(strips.Body, mayChoose: false);
    }

    private void Read(RunCopy copy, Space space)
    {
        foreach ((int start, int[] offsets) in copy.Lanes)
        {
            Require(offsets.Length == copy.Length, "has lanes of different lengths");
            foreach (int offset in offsets)
                Read(new Source(space, (start + offset) / (space == Space.Work ? copy.Lanes.Length : 1)));
        }
    }

    private void Check(Subplan subplan)
    {
        Require(subplan.Body.OutputSize == 1, "has a body without exactly one output");
        Require(subplan.Input.All(source => source.Space != Space.Output), "has an output as a source");
        Array.ForEach(subplan.Input, Read);
        Write(Space.Output, subplan.Output);
        new PlanRules(subplan.Body, [subplan.Input.Length]).Check(subplan.Body.Operations, mayChoose: false);
    }

    private void Read(Source source)
    {
        Require(source.Weight.IsFinite, "has a weight that is not finite");
        if (source.Space == Space.Work)
            ReadWork(source.Slot);
        else
            RequireSlot(source.Space, source.Slot);
    }

    private void ReadWork(int slot)
    {
        RequireSlot(Space.Work, slot);
        Require(_workWriters[slot] != 0, "reads a work slot that nothing has written");
    }

    private void Write(Space space, int slot)
    {
        Require(!space.IsInput(), "writes to an input");
        RequireSlot(space, slot);
        Require(Writers(space)[slot] != _number, "writes a slot twice");
        Writers(space)[slot] = _number;
    }

    private bool IsJustWritten(Source source) => !source.Space.IsInput() && Writers(source.Space)[source.Slot] == _number;

    private int[] Writers(Space space) => space == Space.Work ? _workWriters : _outputWriters;

    private void RequireSlot(Space space, int slot)
    {
        int size = space.IsInput() ? _inputSizes?.ElementAtOrDefault(space.InputNumber()) ?? int.MaxValue : Writers(space).Length;
        Require(slot >= 0 && slot < size, "reaches outside a space");
    }

    private void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidOperationException(Invariant($"Operation {_number}, a {_operation?.GetType().Name}, {fault}."));
    }
}
