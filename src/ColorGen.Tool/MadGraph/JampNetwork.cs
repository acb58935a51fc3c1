using ColorGen.Core.Algebra;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph;

/// <summary>
/// The sums from amplitudes to JAMPs, laid out for a loop over tables. Each work slot is set once: first the amplitudes that are
/// read, then those that are read times i, so that all weights are real, and then the sums. Those are sorted by depth and then
/// by length, so that neighbours are independent and the processor can predict where each ends.
/// </summary>
internal sealed class JampNetwork
{
    public JampNetwork(int amplitudes, IReadOnlyList<LinearForm> jamps, CancellationToken cancellation)
    {
        var map = new ComplexMap(amplitudes, [.. jamps.Select(jamp => jamp.Terms)], cancellation);
        IReadOnlyList<ComplexTerm>[] rows = [.. map.Sums, .. map.Outputs];
        ComplexTerm[] reads = [.. rows.SelectMany(row => row).Where(term => term.Column < amplitudes)];
        Plain = [.. reads.Where(term => term.Real.Sign != 0).Select(term => term.Column).Distinct().Order()];
        TimesI = [.. reads.Where(term => term.Imaginary.Sign != 0).Select(term => term.Column).Distinct().Order()];

        var depths = new int[amplitudes + rows.Length];
        for (int row = 0; row < rows.Length; row++)
            depths[amplitudes + row] = 1 + rows[row].Select(term => depths[term.Column]).DefaultIfEmpty().Max();
        int[] order = [.. Enumerable.Range(0, rows.Length).OrderBy(row => (depths[amplitudes + row], rows[row].Count))];

        var slots = new Dictionary<(int Column, bool TimesI), int>();
        foreach (int column in Plain)
            slots.Add((column, false), slots.Count);
        foreach (int column in TimesI)
            slots.Add((column, true), slots.Count);
        foreach (int row in order)
            slots.Add((amplitudes + row, false), slots.Count);
        Term InSlot(ComplexTerm term) => term.Imaginary.Sign == 0
            ? new(slots[(term.Column, false)], term.Real)
            : new(slots[(term.Column, true)], term.Imaginary);
        Sums = [.. order.Select(row => rows[row].Select(InSlot).ToArray())];
        Jamps = [.. Enumerable.Range(amplitudes + map.Sums.Count, jamps.Count).Select(column => slots[(column, false)])];
    }

    /// <summary>The amplitudes in the first slots.</summary>
    public IReadOnlyList<int> Plain { get; }

    /// <summary>The amplitudes in the next slots, which hold them times i.</summary>
    public IReadOnlyList<int> TimesI { get; }

    /// <summary>What the remaining slots hold.</summary>
    public IReadOnlyList<Term[]> Sums { get; }

    /// <summary>The slot of each JAMP.</summary>
    public IReadOnlyList<int> Jamps { get; }

    /// <summary>Runs the tables as the Fortran will, but on exact forms, and compares every weight of every JAMP.</summary>
    public void RequireEqual(IReadOnlyList<LinearForm> jamps)
    {
        List<LinearForm> slots =
        [
            .. Plain.Select(column => LinearForm.Of(new(column, 1, 0))),
            .. TimesI.Select(column => LinearForm.Of(new(column, 0, 1))),
        ];
        foreach (Term[] terms in Sums)
        {
            var sum = new LinearForm();
            foreach (Term term in terms)
                sum.Add(slots[term.Slot], term.Weight);
            slots.Add(sum);
        }
        for (int jamp = 0; jamp < jamps.Count; jamp++)
        {
            if (!slots[Jamps[jamp]].IsSameAs(jamps[jamp]))
                throw new UnprovenException($"the shared sums differ from the file's in JAMP {jamp + 1}");
        }
    }

    public readonly record struct Term(int Slot, Rational Weight);
}
