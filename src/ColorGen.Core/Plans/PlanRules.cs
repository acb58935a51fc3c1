using ColorGen.Core.Algebra;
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

    // The loops around the operation at hand, the work slots written inside them, and the long arrays that have been checked.
    private readonly Stack<Loop> _loops = [];
    private readonly List<int> _written = [];
    private readonly HashSet<object> _checked = [];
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
                case IndexedMix mix:
                    Check(mix);
                    break;
                case BlockOperation block:
                    Check(block);
                    break;
                case Convolve convolve:
                    Check(convolve);
                    break;
                case Loop loop:
                    Check(loop);
                    break;
                case Norms norms:
                    Require(norms.Count <= _plan.OutputSize, "squares more outputs than there are");
                    break;
                case Subplan subplan:
                    Check(subplan);
                    break;
                case Case chosen:
                    Require(mayChoose, "stands inside a case, a loop or a subplan");
                    Require(chosen.Number >= 0, "has a negative case");

                    // What a case writes may be missing afterwards.
                    int[] before = [.. _workWriters];
                    Check(chosen.Body, mayChoose: false);
                    _workWriters = before;
                    break;
                default:
                    Require(false, "is of no known kind");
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

    private void Check(Network network)
    {
        foreach (Step step in _checked.Add(network) ? network.Steps : [])
        {
            int places = step.Places.Where(place => place >= 0 && place < network.Size).Distinct().Count();
            Require(
                places == step.Places.Length && places == step.Matrix.Rows && places == step.Matrix.Columns,
                "has a step that does not fit its network");
        }
    }

    private void Check(Mix mix)
    {
        Check(mix.Network);
        int size = mix.Network.Size;
        foreach (MixTuple tuple in mix.Tuples)
        {
            int sources = tuple.Sources?.Length ?? size;
            Require(tuple.Slots.Length == size && (sources == size || sources == 2 * size), "has a tuple of the wrong size");
            if (tuple.Sources is null)
                Array.ForEach(tuple.Slots, ReadWork);
            foreach (int slot in tuple.Slots)
                Write(Space.Work, slot);
        }
        Source[] read = [.. mix.Tuples.SelectMany(tuple => tuple.Sources ?? [])];
        foreach (Source source in read)
        {
            Read(source);
            Require(source.Space != Space.Output && !IsJustWritten(source), "has an output or a slot of its own as a source");
        }
        Require(
            _loops.All(loop => !loop.IsFused || read.All(source => source.Space == Space.Work && loop.StepOf(source.Slot) == 1)),
            "cannot be fused");
        RequireOneStride(mix.Tuples.SelectMany(tuple => tuple.Slots));
        RequireOneStride(read.Where(source => source.Space == Space.Work).Select(source => source.Slot));
    }

    /// <summary>Its list is checked as a whole, the first time that it comes up.</summary>
    private void Check(IndexedMix mix)
    {
        Check(mix.Network);
        (SourceList list, int length) = (mix.List, mix.Count * mix.TupleLength);
        Require(mix.Slots.Length == mix.Network.Size, "has a tuple of the wrong size");
        foreach (Loop loop in _loops)
        {
            Require(loop.ListStep == length, "does not go through its list");
            length *= loop.Count;
        }
        Require(length == list.Slots.Length, "does not go through its list");
        RequireOneStride(mix.Tuples.SelectMany(slots => slots));
        foreach (int slot in mix.Tuples.SelectMany(slots => slots))
        {
            if (mix.Writes)
                ReadWork(slot);
            else
                Write(Space.Work, slot);
        }
        Require(list.Model.Space != Space.Work || _loops.All(loop => loop.StepOf(list.Slots[0]) == 0), "has a list that moves");
        for (int k = 0; mix.First == 0 && k < length; k++)
        {
            if (mix.Writes)
                Write(list.Model.Space, list.Slots[k]);
            else
                Read(list[k]);
        }
    }

    /// <summary>The first turn and the last are checked. Those between them write what the first does, further on.</summary>
    private void Check(Loop loop)
    {
        Require(loop.Count > 0, "has no turn");
        Require(!loop.IsFused || loop.Body.All(operation => operation is Mix or BlockSum), "cannot be fused");
        int known = _written.Count;
        _loops.Push(loop);
        Check(loop.Body, mayChoose: false);
        _operation = loop;
        foreach (int slot in _written.Skip(known).Distinct().ToArray())
        {
            for (int turn = 1, step = loop.StepOf(slot); step != 0 && turn < loop.Count - 1; turn++)
            {
                RequireSlot(Space.Work, slot + turn * step);
                _workWriters[slot + turn * step] = _number;
                _written.Add(slot + turn * step);
            }
        }
        if (loop.Count > 1)
            Check(loop.Turn(loop.Count - 1), mayChoose: false);
        _loops.Pop();
        foreach (int slot in loop.IsFused ? _written.Skip(known) : [])
            _workWriters[slot] = 0;
        if (_loops.Count == 0)
            _written.Clear();
    }

    private void RequireOneStride(IEnumerable<int> slots) =>
        Require(_loops.All(loop => slots.Select(loop.StepOf).Distinct().Count() <= 1), "has slots that move apart");

    private void Check(BlockOperation operation)
    {
        for (int row = _checked.Add(operation.Block) ? 0 : operation.Block.Rows; row < operation.Block.Rows; row++)
        {
            Real[] entries = [.. operation.Parts.SelectMany(part => part.Row(row))];
            Require(entries.All(entry => entry.IsFinite), "has an entry that is not finite");
            Require(entries.Any(entry => !entry.IsZero), "has an empty row");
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
        if (space == Space.Work && _loops.Count > 0)
            _written.Add(slot);
    }

    private bool IsJustWritten(Source source) => !source.Space.IsInput() && Writers(source.Space)[source.Slot] == _number;

    private bool IsMoved(int slot) => _loops.Any(loop => loop.StepOf(slot) != 0);

    private int[] Writers(Space space) => space == Space.Work ? _workWriters : _outputWriters;

    private void RequireSlot(Space space, int slot)
    {
        int size = space.IsInput() ? _inputSizes?.ElementAtOrDefault(space.InputNumber()) ?? int.MaxValue : Writers(space).Length;
        Require(slot >= 0 && slot < size, "reaches outside a space");
        if (space == Space.Work && _operation is not (Mix or IndexedMix or Loop))
            Require(_loops.Count == 0 || !IsMoved(slot), "uses a slot that a loop moves");
    }

    private void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidOperationException(Invariant($"Operation {_number}, a {_operation?.GetType().Name}, {fault}."));
    }
}
