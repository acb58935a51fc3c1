using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>Collects a plan's operations and hands out its work slots.</summary>
internal sealed class PlanBuilder
{
    private readonly List<MatrixNote> _notes = [];
    private List<Operation> _operations = [];
    private int _reserved, _workSize;

    /// <summary>Whether the plan is for a wide point, as <see cref="Plan.Wide"/> describes it.</summary>
    public bool IsWide { get; init; }

    public void Add(params IEnumerable<Operation> operations) => _operations.AddRange(operations);

    public void Note(MatrixNote note) => _notes.Add(note);

    /// <summary>The first of <paramref name="count"/> new work slots.</summary>
    public int Reserve(int count)
    {
        int first = _reserved;
        _reserved += count;
        _workSize = Math.Max(_workSize, _reserved);
        return first;
    }

    /// <summary>Writes operations whose work slots are free again afterwards.</summary>
    public void Section(Action write)
    {
        int reserved = _reserved;
        write();
        _reserved = reserved;
    }

    /// <summary>Writes a section that runs only if the caller has chosen this case.</summary>
    public void WhenChosen(int @case, Action write)
    {
        List<Operation> outer = _operations;
        _operations = [];
        Section(write);
        outer.Add(new Case(@case, _operations));
        _operations = outer;
    }

    /// <summary>Sets a new work slot to the sum of each row, and returns the slots.</summary>
    public int[] Keep(Source[][] rows)
    {
        int[] slots = Arrays.Range(Reserve(rows.Length), rows.Length);
        Add(new Gather(Space.Work, slots, rows));
        return slots;
    }

    /// <summary>Sets the outputs, from the first on.</summary>
    public void Output(Source[][] rows) => Add(new Gather(Space.Output, Arrays.Range(0, rows.Length), rows));

    /// <summary>Multiplies the first output.</summary>
    public void ScaleOutput(Real factor) => Output([[new Source(Space.Output, 0, factor)]]);

    public Plan Build(int outputSize) => new(_operations, outputSize, _workSize) { Notes = _notes };
}
