using ColorGen.Core.Sums;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>A whole number that users can read. Names are in snake case, without the prefix.</summary>
internal sealed record NamedConstant(string Name, string Summary, int Value);

/// <summary>A table of whole numbers. Users can read it if it has a summary.</summary>
internal sealed record Table(string Name, IReadOnlyList<int> Values, string? Summary = null)
{
    /// <summary>The length of each row, if it has two dimensions.</summary>
    public int? Columns { get; init; }

    /// <summary>What a reader of the file is told of it.</summary>
    public string? Comment { get; init; } = Summary;

    public int Rows => Values.Count / (Columns ?? 1);
}

/// <summary>The sizes and tables that describe a program's legs, bases, lists and flows.</summary>
internal sealed class StaticData(SumProgram program)
{
    public IReadOnlyList<BasisTables> Bases { get; } =
        [.. program.Bases.Where(named => named.Basis.Count > 0).Select(named => new BasisTables(named, program.Request))];

    public MinimalTrees? Trees { get; } = MinimalTrees.Of(program);

    /// <summary>The flows, if each is one trace or string. A leg's anticolour is then the colour of the leg before it.</summary>
    public BasisTables? ComputedFlows => Bases.FirstOrDefault(basis => basis is { Name: "flow", HasOneSpelling: true });

    public IEnumerable<NamedConstant> Numbers()
    {
        yield return new("nc", "The number of colours.", program.Request.Nc);
        yield return new("loop", "The highest loop order that has sums.", program.Request.Loop);
        yield return new("leg_count", "The number of legs, colourless ones included.", program.Process.Legs.Count);
        yield return new("parton_count", "The number of coloured legs.", program.Process.ColoredLegs);
        foreach (NamedBasis named in program.Bases)
            yield return new(NativeText.Snake(named.SizeName), named.Summary, named.Basis.Count);
        foreach (NamedList list in program.Lists)
        {
            string summary = $"The length of {NativeText.Snake(list.Role.Name)}.";
            yield return new(NativeText.Snake(list.Role.Item + "Count"), summary, list.Count);
        }
    }

    /// <summary>All tables but the empty ones, which neither C nor Fortran can declare.</summary>
    /// <remarks>A kernel of a family keeps only what it reads itself, since the family has its own tables for users.</remarks>
    public IEnumerable<Table> Tables() => Bases.SelectMany(basis => basis.Tables).Concat(Others())
        .Where(table => table.Values.Count > 0)
        .Where(table => !program.ServesChannels || table.Summary is null
            || table.Name.EndsWith("_legs", StringComparison.Ordinal));

    private IEnumerable<Table> Others()
    {
        foreach (NamedList list in program.Lists)
        {
            int? columns = list.Role.Fields is [] ? null : list.Role.Width;
            yield return new(NativeText.Snake(list.Role.Name), list.Numbers, list.Role.Summary) { Columns = columns };
        }
        if (Trees is not null)
        {
            yield return Trees.Pairings with { Comment = "For each way to join the quark lines, each quark and its antiquark." };
            yield return Trees.Order with { Comment = "The slots of a tree, sorted by their legs." };
        }
        if (program.Selector is { } selector)
            yield return new("pair_cases", selector.Table) { Comment = "The case that a kernel runs for each two legs." };
        if (program.Flows is { } flows)
        {
            yield return new("leg_is_incoming", [.. program.Process.Legs.Select(leg => leg.Incoming ? 1 : 0)]);
            yield return new("line_starts", flows.Starts) { Comment = "The colour line that starts on each leg; 0 is none." };
            if (ComputedFlows is null)
            {
                yield return new("line_ends", [.. flows.Ends.SelectMany(ends => ends)])
                {
                    Columns = flows.Starts.Length,
                    Comment = "For each flow, the line that ends on each leg.",
                };
            }
        }
    }
}
