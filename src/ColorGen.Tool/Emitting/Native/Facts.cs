using ColorGen.Core.Processes;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>A whole number that users can read. Names are in snake case, without the prefix.</summary>
internal sealed record Fact(string Name, string Summary, int Value);

/// <summary>A table of whole numbers. Users can read it if it has a summary.</summary>
internal sealed record Table(string Name, IReadOnlyList<int> Values, string? Summary = null)
{
    /// <summary>The length of each row, if it has two dimensions.</summary>
    public int? Columns { get; init; }

    public int Rows => Values.Count / (Columns ?? 1);
}

/// <summary>The sizes and tables that describe a program's legs, bases, flows and powers.</summary>
internal sealed class Facts(SumProgram program)
{
    public IReadOnlyList<BasisTables> Bases { get; } =
        [.. program.Bases.Where(named => named.Basis.Count > 0).Select(named => new BasisTables(named))];

    public bool HasPairs => program.Sums.Any(entry => entry.Sum.Extra == Extra.Pair);

    public IEnumerable<Fact> Numbers()
    {
        yield return new("nc", "The number of colours.", program.Request.Nc);
        yield return new("loop", "The highest loop order that has sums.", program.Request.Loop);
        yield return new("leg_count", "The number of legs, colourless ones included.", program.Process.Legs.Count);
        yield return new("parton_count", "The number of coloured legs.", program.Process.Partons.Count);
        foreach (NamedBasis named in program.Bases)
            yield return new(NativeText.Snake(named.SizeName), named.Summary, named.Basis.Count);
        if (program.BornPowers is { } born)
            yield return new("born_power_count", "The number of terms in the expansion of the Born.", born.Count);
        if (program.VirtualPowers is { } loop)
            yield return new("virtual_power_count", "The number of terms in the expansion of the virtual.", loop.Count);
    }

    /// <summary>Neither language has empty tables.</summary>
    public IEnumerable<Table> Tables() =>
        Bases.SelectMany(basis => basis.Tables).Concat(Others()).Where(table => table.Values.Count > 0);

    private IEnumerable<Table> Others()
    {
        yield return new("born_powers", program.BornPowers ?? [], "The power of Nc of each term of the Born.");
        int[] powers = [.. (program.VirtualPowers ?? []).SelectMany(term => (int[])[term.Nc, term.Nf])];
        yield return new("virtual_powers", powers, "The powers of Nc and of nf of each term of the virtual.") { Columns = 2 };
        List<Leg> partons = [.. program.Process.Partons];
        if (HasPairs)
            yield return new("parton_of_leg", [.. program.Process.Legs.Select(leg => partons.IndexOf(leg))]);
        if (program.Flows is { } flows)
        {
            yield return new("leg_is_incoming", [.. program.Process.Legs.Select(leg => leg.Incoming ? 1 : 0)]);
            yield return new("line_starts", flows.Starts);
            yield return new("line_ends", [.. flows.Ends.SelectMany(ends => ends)]) { Columns = flows.Starts.Length };
        }
    }
}
